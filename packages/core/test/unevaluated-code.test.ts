import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, refine } from '../src/index.js';
import { generated, times } from './sources.js';

const closed = ($, rest = 'never') => ({ $: { ...$, unevaluatedProperties: rest } });

test('only the branches that pass evaluate keys, and generated code knows which', () => {
  const spec = closed({ anyOf: [{ left$: 'number' }, { right$: 'number' }] });
  const values = [{ left: 1 }, { left: 1, right: 1 }, { left: 1, right: '' }, { left: 1, z: 1 }, 1];
  expect(generated(spec, values)).toEqual({
    verdicts: [true, true, false, false, false],
    code: expect.stringContaining('case "right":continue'),
  });
});

test("a branch with the user's check is left to the interpreter", () => {
  const spec = closed({ allOf: [refine({ a$: 'number' }, 'odd', ({ a }) => a % 2), {}] });
  expect(generated(spec, [{ a: 1 }, { a: 2 }, { a: 1, b: 1 }]).verdicts).toEqual([
    true,
    false,
    false,
  ]);
});

test('overlapping branches under recursion take linear work', () => {
  const Node = closed({ anyOf: [{ 'next?': '#Node' }, { 'next?': '#Node', 'a?': 'null' }] });
  const checks = compile({ $: { defs: { Node }, base: '#Node' } });
  times(20, () => checks.is({}));
  let reads = 0;
  const link = (next) => ({
    get next() {
      if (++reads > 20_000) throw new Error('exponential');
      return next;
    },
  });
  expect(checks.is(times(100, () => 0).reduce(link, {}))).toBe(true);
});

test('generated code agrees with the interpreter on any mix of branches', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const { branch } = fc.letrec((tie) => {
    const inner = tie('branch');
    const some = fc.array(inner, { minLength: 2, maxLength: 3 });
    const $ = fc.oneof(
      fc.record({ anyOf: some }),
      fc.record({ oneOf: some }),
      fc.record({ allOf: some }),
      fc.record({ not: inner }),
      fc.record({ if: inner, then: inner, else: inner }),
      fc.record({ dependentSchemas: fc.record({ a: inner }) }),
      fc.record({ allOf: some, unevaluatedProperties: fc.constant('number') }),
    );
    const leaf = fc.oneof(
      fc.tuple(key, fc.constantFrom('$', '?')).map(([name, mark]) => ({ [name + mark]: 'number' })),
      key.map((name) => ({ $: { patternProperties: { [name]: 'number' } } })),
      fc.constantFrom('#Shared', 'any', { $: { additionalProperties: 'number' } }),
    );
    return {
      branch: fc.oneof(
        { maxDepth: 3 },
        leaf,
        $.map((rules) => ({ $: { ...rules } })),
      ),
    };
  });
  const items = [undefined, 1, ''];
  const values = items
    .flatMap((a) => items.flatMap((b) => items.map((c) => JSON.parse(JSON.stringify({ a, b, c })))))
    .concat([1, [], null]);
  const defs = { Shared: { 'b?': 'string' } };
  const seen = new Set();
  fc.assert(
    fc.property(branch, branch, fc.constantFrom('never', 'string'), (first, second, rest) => {
      const { verdicts, code } = generated(closed({ defs, allOf: [first, second] }, rest), values);
      expect(code).toContain('hasOwnProperty');
      for (const verdict of verdicts) seen.add(verdict);
    }),
    { seed: 17, numRuns: 300 },
  );
  expect(seen.size).toBe(2);
});
