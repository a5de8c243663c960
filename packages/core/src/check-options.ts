import { didYouMean } from './errors/suggest.js';
import { type Bag, isObject } from './values/objects.js';

/** What an option must be. */
export interface Expectation {
  /** Ends the sentence "The option x must be …". */
  readonly words: string;
  readonly test: (value: unknown) => boolean;
  /** The allowed texts, of which the nearest is suggested. */
  readonly choices?: readonly string[];
}

/** An expectation for each option of a function. */
export type Expectations<Options = Bag> = Readonly<Record<keyof Options, Expectation>>;

export const ofType = (type: 'string' | 'number' | 'boolean' | 'function'): Expectation => ({
  words: `a ${type}`,
  test: (value) => typeof value === type,
});

export const among = (choices: readonly string[]): Expectation => ({
  words: `one of ${choices.join(', ')}`,
  test: (value) => choices.includes(value as string),
  choices,
});

/** Like `checkOptions`, for a value that is known to be an object. */
export function checkEachOption(options: object, expectations: Expectations, prefix = ''): void {
  for (const name of Object.keys(options)) {
    const expectation = Object.hasOwn(expectations, name) && expectations[name];
    if (!expectation) {
      const known = Object.keys(expectations);
      const help = didYouMean(name, known) ?? `the options are ${known.join(', ')}`;
      throw new TypeError(`Unknown option ${prefix}${name}; ${help}`);
    }
    const value = (options as Bag)[name];
    if (value === undefined || expectation.test(value)) continue;
    const hint = typeof value === 'string' && didYouMean(value, expectation.choices ?? []);
    throw new TypeError(
      `The option ${prefix}${name} must be ${expectation.words}${hint ? `; ${hint}` : ''}`,
    );
  }
}

/**
 * Throws a `TypeError` for an option that is unknown or not as expected, which would otherwise
 * change the result without a word. An option that is `undefined` counts as not given.
 */
export function checkOptions(options: unknown, expectations: Expectations): void {
  if (!isObject(options)) throw new TypeError('The options must be an object');
  checkEachOption(options, expectations);
}
