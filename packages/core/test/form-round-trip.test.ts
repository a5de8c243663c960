import fc from 'fast-check';
import { expect, test } from 'vitest';
import { list, record, set, tagged, tuple } from '../src/index.js';
import { read } from './form-reading.js';

/** A spec, and a value of it that a form can say. */
interface Sample {
  readonly spec: unknown;
  readonly value: unknown;
}

const sampleOf = (spec: unknown, values: fc.Arbitrary<unknown>): fc.Arbitrary<Sample> =>
  values.map((value) => ({ spec, value }));

const text = fc.string({ unit: 'grapheme' }).filter((one) => one.trim() !== '');
const day = fc.date({ min: new Date(0), max: new Date('2999-01-01'), noInvalidDate: true });
const key = fc.constantFrom('a', 'b', 'name', 'length', '0', 'x y', 'é');

const scalar = fc.oneof(
  sampleOf('string', text),
  sampleOf(
    'number',
    fc.integer().map((n) => n / 8),
  ),
  sampleOf('bigint', fc.bigInt()),
  sampleOf('boolean', fc.boolean()),
  sampleOf('date', day),
  sampleOf("'all' | 1 | 2", fc.constantFrom('all', 1, 2)),
  sampleOf('integer | null', fc.option(fc.integer())),
  sampleOf('string[]', fc.array(text, { maxLength: 3 })),
  sampleOf(
    set('integer'),
    fc.array(fc.integer(), { maxLength: 3 }).map((all) => new Set(all)),
  ),
);

const { object } = fc.letrec<{ part: Sample; object: Sample }>((tie) => ({
  object: fc.dictionary(key, tie('part'), { minKeys: 1, maxKeys: 3 }).map((fields) => {
    const entries = Object.entries(fields);
    return {
      spec: Object.fromEntries([
        ['unused?', 'boolean'],
        ...entries.map(([name, { spec }]) => [`${name}$`, spec]),
      ]),
      value: Object.fromEntries(entries.map(([name, { value }]) => [name, value])),
    };
  }),
  part: fc.oneof(
    { maxDepth: 3 },
    scalar,
    tie('object'),
    fc.tuple(tie('part'), tie('part')).map(([first, second]) => ({
      spec: tuple(first.spec, second.spec),
      value: [first.value, second.value],
    })),
    fc.tuple(tie('object'), tie('object')).map(([other, { spec, value }]) => {
      const row = { kind: 'this', ...(value as object) };
      const Row = tagged('kind', { other: other.spec, this: spec } as never);
      return { spec: list(Row), value: [row, row] };
    }),
    sampleOf(record('integer'), fc.dictionary(key, fc.integer(), { noNullPrototype: true })),
  ),
}));

/** The inputs that a page would have for a value. */
function inputsOf(name: string, value: unknown, brackets: boolean): [string, string][] {
  if (value === false) return [];
  if (value === true) return [[name, 'on']];
  if (value instanceof Date) return [[name, value.toISOString().slice(0, -1)]];
  if (value instanceof Set) return [...value].map((item) => [name, String(item)]);
  if (typeof value !== 'object' || !value) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([part, item]) => {
    const nested = brackets ? `${name}[${part}]` : `${name}.${part}`;
    return inputsOf(name ? nested : part, item, brackets);
  });
}

test('a valid value reads back from its form, in either order, and from itself', () => {
  fc.assert(
    fc.property(object, fc.boolean(), ({ spec, value }, brackets) => {
      const inputs = inputsOf('', value, brackets);
      expect(read(spec, new URLSearchParams(inputs))).toEqual(value);
      expect(read(spec, new URLSearchParams(inputs.reverse()))).toEqual(value);
      expect(read(spec, value)).toEqual(value);
    }),
    { seed: 1, numRuns: 100 },
  );
});
