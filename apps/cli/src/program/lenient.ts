import { suggest } from '@plainspec/core';
import { InvalidArgumentError } from 'commander';
import { LENIENCIES, type Leniency } from '../source/options.js';

const ALL = 'all';

const NAMES = /^[a-z][a-z, -]*$/i;

/**
 * Gives each bare `--lenient` its value, since the parser would take the source for one. The next
 * argument is a list only if it is plain words and names no file.
 */
export function withLenientValues(
  args: readonly string[],
  isFile: (path: string) => boolean,
): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    if (arg !== '--lenient' || index >= end) return arg;
    const next = args[index + 1] ?? '';
    return NAMES.test(next) && !isFile(next) ? arg : `--lenient=${ALL}`;
  });
}

/** Reads the value of one `--lenient`, and adds it to those before. */
export function readLeniencies(text: string, earlier: readonly Leniency[] = []): Leniency[] {
  const names = text.split(',').map((name) => name.trim());
  const listed = names.flatMap((name) => {
    if (name === ALL) return LENIENCIES;
    const known = LENIENCIES.find((one) => one === name);
    if (known) return known;
    const nearest = suggest(name, LENIENCIES);
    const hint = nearest ? `Did you mean ${nearest}? ` : '';
    throw new InvalidArgumentError(`${hint}The names are ${LENIENCIES.join(', ')}.`);
  });
  return [...earlier, ...listed];
}
