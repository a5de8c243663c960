/** Values to try on a step, about which nothing can be proved. They are the same every time. */
import { type Bag, isPlainObject, setKey } from '@plainspec/core/internal';
import { fixedChance } from '@plainspec/logic';
import { ABSENT } from '../terms/sorts.js';
import { type Literal, literalsOf, type Solver } from './answer.js';
import { instanceOf } from './instances.js';
import { demandsOf } from './objects.js';

const TEXTS = [
  ...['', ' ', 'a', 'b', 'A', '0', '1', '-1', '1.5', 'true', ' a ', 'a b', 'a-b', 'é', '😀'],
  ...['abc', 'ABC', 'abcdefgh', 'Abcdef1!', 'Abcdefghijk123!?', 'a@example.com', '2030-01-31'],
  ...['https://example.com/', 'http://example.com/', 'ftp://example.com/', '2030-01-31T12:00:00Z'],
  // What the built-in checks take: a card's number, an IBAN and an unsigned token.
  ...['4242424242424242', 'GB82WEST12345698765432', 'eyJhbGciOiJIUzI1NiJ9.e30.a'],
];
const NUMBERS = [0, 1, 2, 3, -1, 0.5, 5, 7, 10, 100, 1000, -1000, 1e6, 1e12];
const TIMES = [0, Date.UTC(2000, 0), Date.UTC(2100, 0)];

const LONGEST = 10_000;
const MIXES = 150;
const MOST_COPIES = 40;

/** The numbers and the strings that are spelled out in some source text. */
function constantsIn(code: string): unknown[] {
  const numbers = code.match(/(?<![\w.])\d+(\.\d+)?(e\d+)?/g) ?? [];
  const texts = [...code.matchAll(/(["'`])([^"'`\\\n]*)\1/g)].map((match) => match[2]);
  return [...numbers.map(Number), ...texts];
}

/** A text for each regular expression that is spelled out in some source text. */
function matchesIn({ terms, solve }: Solver, code: string): unknown[] {
  return [...code.matchAll(/\/((?:[^/\\\n]|\\.)+)\/([imsuv]*)/g)].flatMap(
    ([, source = '', flags = '']) => {
      try {
        new RegExp(source, flags);
      } catch {
        // It was two divisions, or a path.
        return [];
      }
      const answer = solve(terms.text({ patterns: [{ source, flags }] }));
      return answer.found === 'value' ? [answer.value] : [];
    },
  );
}

/** A value, and those that a step which mentions it may tell from it. */
function around(value: unknown): unknown[] {
  if (typeof value === 'string')
    return [value, `${value}a`, `a${value}`, ` ${value}`, value.toUpperCase()];
  if (typeof value !== 'number') return [value];
  const near = [value, value + 1, value - 1, -value, value * 2];
  const sizes = near.filter((size) => Number.isInteger(size) && size >= 0 && size <= LONGEST);
  return [...near, `${value}`, ...sizes.map((size) => 'a'.repeat(size))];
}

function poolFor(
  solver: Solver,
  literals: readonly Literal[],
  seeds: readonly unknown[],
): unknown[] {
  const mentioned = literalsOf(literals, 'opaque').flatMap(
    ({ atom: { code = '', hints = [] } }) => [
      ...hints,
      ...constantsIn(code),
      ...matchesIn(solver, code),
    ],
  );
  const limits = literalsOf(literals, 'above').map(({ atom }) => atom.limit);
  const pool = [
    ...new Set([...seeds, ...mentioned, ...limits].flatMap(around).concat(NUMBERS, TEXTS)),
  ];
  const whole = pool.filter(Number.isSafeInteger) as number[];
  const dates = [...TIMES, ...whole].map((time) => new Date(time)).filter((date) => date.toJSON());
  return [...pool, ...whole.map(BigInt), ...dates, true, false, null, [], {}];
}

/** Objects like the first one, with other values under the keys that the literals name. */
function* objectsLike(solver: Solver, literals: readonly Literal[], first: Bag, pool: unknown[]) {
  const { terms, solve, truthOf } = solver;
  const keys = new Set([
    ...Object.keys(first),
    ...literalsOf(literals, 'at').map(({ atom }) => `${atom.key}`),
  ]);
  const withKeys = (changes: Iterable<readonly [string, unknown]>): Bag => {
    const object = { ...first };
    for (const [key, value] of changes) {
      if (value === ABSENT) delete object[key];
      else setKey(object, key, value);
    }
    return object;
  };
  const choices = [...keys].map((key) => {
    const own = literalsOf(literals, 'at').filter(({ atom }) => atom.key === key);
    const slot = terms.and(...demandsOf(solver, own));
    const built = solve(terms.and(slot, terms.present));
    const listed = slot.op === 'among' ? [...slot.values] : [];
    const near = built.found === 'value' ? around(built.value) : [];
    const values = [...new Set([...near, ...listed, ...pool, ...Object.values(first), ABSENT])];
    return { key, values: values.filter((value) => truthOf(slot, value) !== false) };
  });
  for (const { key, values } of choices)
    for (const value of values.slice(0, 12)) yield withKeys([[key, value]]);
  const usable = choices.filter(({ values }) => values.length > 0);
  // A check that two fields agree passes once one has the other's value.
  for (const value of Object.values(first).slice(0, MOST_COPIES))
    for (const { key, values } of usable)
      if (values.includes(value)) yield withKeys([[key, value]]);
  // Or once all have one value, as far as they take it.
  for (const value of new Set([...Object.values(first), ...pool.slice(0, 40)]))
    yield withKeys(
      usable.filter(({ values }) => values.includes(value)).map(({ key }) => [key, value]),
    );
  const { pick } = fixedChance();
  for (let round = 0; round < MIXES; round++)
    yield withKeys(usable.map(({ key, values }) => [key, pick(values)]));
}

function* listsLike(first: readonly unknown[], pool: readonly unknown[]): Generator<unknown[]> {
  const lengths = pool.filter(
    (size) => Number.isInteger(size) && (size as number) > 0 && (size as number) <= 100,
  );
  for (const item of [...first.slice(0, 1), ...pool]) {
    yield [...first, item];
    yield [item, ...first.slice(1)];
    yield [item, item];
  }
  for (const [index, item] of pool.entries())
    yield* [
      [item, pool[index + 1]],
      [pool[index + 1], item],
    ];
  for (const length of lengths as number[])
    for (const item of [first[0] ?? 0, 'a']) yield new Array(length).fill(item);
}

/** `first` fits all the literals that can be reasoned about, and a step may give one of `outputs`. */
export function* guesses(
  solver: Solver,
  literals: readonly Literal[],
  first: unknown,
  outputs: readonly unknown[],
): Generator<unknown> {
  const inner = literalsOf(literals, 'output').map(
    ({ atom }): Literal => ({ atom: atom.value, holds: true, term: atom.value }),
  );
  const pool = poolFor(solver, [...literals, ...inner], [...outputs, first]);
  yield* pool;
  for (const { atom, holds } of literalsOf(literals, 'instance'))
    if (holds) yield instanceOf(atom.of);
  if (isPlainObject(first)) yield* objectsLike(solver, literals, first, pool);
  if (Array.isArray(first)) yield* listsLike(first, pool);
  if (first instanceof Set) for (const items of listsLike([...first], pool)) yield new Set(items);
  if (first instanceof Map) for (const key of pool) yield new Map(first).set(key, key);
}
