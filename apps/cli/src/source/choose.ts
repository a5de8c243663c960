import { suggest } from '@plainspec/core';
import { Failure } from '../failure.js';

const SHOWN_NAMES = 12;

/** The first few of some names, and how many more there are. */
export function listed(names: readonly string[]): string {
  const more = names.length > SHOWN_NAMES ? ` and ${names.length - SHOWN_NAMES} more` : '';
  return names.slice(0, SHOWN_NAMES).join(', ') + more;
}

/** The end of a sentence which says that a name is unknown. */
export function withSuggestion(name: string, names: readonly string[]): string {
  const nearest = suggest(name, names);
  return nearest ? `${name}; did you mean ${nearest}?` : `${name}.`;
}

/** The name after a source's `#`, if `file` has it. Otherwise the failure says what it does have. */
export function choose(
  name: string | undefined,
  names: readonly string[],
  file: string,
  noun: 'export' | 'schema' | 'definition',
): string {
  if (name !== undefined && names.includes(name)) return name;
  if (names.length === 0) throw new Failure(`${file}: has no named ${noun}s`);
  const known = `It has ${listed(names)}.`;
  if (name === undefined) {
    throw new Failure(`${file}: say which ${noun} to use, as in ${file}#${names[0]}. ${known}`);
  }
  throw new Failure(`${file}: has no ${noun} ${withSuggestion(name, names)} ${known}`);
}
