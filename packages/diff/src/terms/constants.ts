import { isEqual, isPrimitive } from '@plainspec/core/internal';
import { MISSING, Sort, sortOf } from './sorts.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

function containerTerm(terms: Terms, value: object): Term {
  const exactly = (key: string | number, part: unknown): Term =>
    terms.at(key, terms.and(terms.present, equalToOneOf(terms, [part])));
  const sort = sortOf(value);
  if (Array.isArray(value)) {
    return terms.join('and', [
      terms.sorts(sort),
      terms.not(terms.count('itemCount', value.length + 1)),
      ...Array.from(value, (item, index) => exactly(index, item)),
    ]);
  }
  if (sort === Sort.object) {
    return terms.join('and', [
      // Equality by content does not look at the class.
      terms.sorts(Sort.object | Sort.instance),
      terms.not(terms.someKey(terms.not(terms.among(Object.keys(value))), terms.any)),
      ...Object.entries(value).map(([key, part]) => exactly(key, part)),
    ]);
  }
  if (sort === Sort.date) {
    const [from, beyond] = [terms.above(+value, false), terms.above(+value, true)];
    return terms.and(terms.sorts(sort), from, terms.not(beyond));
  }
  const test = (other: unknown): boolean => isEqual(value, other);
  const atom = { op: 'opaque', subject: 'a listed value', test, hints: [value] } as const;
  const sorts = sort === Sort.instance ? sort | Sort.object : sort;
  return terms.atom(`value ${contentKey(terms, value)}`, atom, sorts);
}

function contentKey(terms: Terms, value: object): string {
  if (!(value instanceof Map || value instanceof Set)) return `${terms.idOf(value)}`;
  const ids = [...value].map((item) => equalToOneOf(terms, [item]).id);
  return `${sortOf(value)} ${ids.sort()}`;
}

const SOLE_VALUES: ReadonlyMap<unknown, number> = new Map<unknown, number>([
  [null, Sort.null],
  [undefined, MISSING],
  [Number.NaN, Sort.nan],
]);

/** Equal in content to one of these values, as `enum` and `uniqueItems` mean it. */
export function equalToOneOf(terms: Terms, values: readonly unknown[]): Term {
  const listed: unknown[] = [];
  const others: Term[] = [];
  for (const value of values) {
    const sorts = SOLE_VALUES.get(value);
    if (sorts) others.push(terms.sorts(sorts));
    else if (isPrimitive(value) || typeof value === 'function') listed.push(value);
    else others.push(containerTerm(terms, value as object));
  }
  return terms.join('or', [terms.among(listed), ...others]);
}
