import { suggest } from '@plainspec/core';
import { Failure } from '../failure.js';

const SHOWN_NAMES = 12;

/** The name after a source's `#`, if `file` has it. Otherwise the failure says what it does have. */
export function choose(
  name: string | undefined,
  names: readonly string[],
  file: string,
  noun: 'export' | 'schema' | 'definition',
): string {
  if (name !== undefined && names.includes(name)) return name;
  if (names.length === 0) throw new Failure(`${file}: has no named ${noun}s`);
  const more = names.length > SHOWN_NAMES ? ` and ${names.length - SHOWN_NAMES} more` : '';
  const known = `It has ${names.slice(0, SHOWN_NAMES).join(', ')}${more}.`;
  if (name === undefined) {
    throw new Failure(`${file}: say which ${noun} to use, as in ${file}#${names[0]}. ${known}`);
  }
  const nearest = suggest(name, names);
  throw new Failure(
    `${file}: has no ${noun} ${name}${nearest ? `; did you mean ${nearest}?` : '.'} ${known}`,
  );
}
