import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

/** A fresh core, in which `new Function` works this many times and is refused from then on. */
async function coreAllowing(allowed) {
  vi.unstubAllGlobals();
  vi.resetModules();
  const core = await import('../src/index.js');
  const attempts = { made: 0, refused: 0 };
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct(Real, parts) {
        if (attempts.made++ < allowed) return new Real(...parts);
        attempts.refused++;
        throw new EvalError('Code generation from strings disallowed for this context');
      },
    }),
  );
  return { core, attempts };
}

const many = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));

const paths = [];
const spy = { check: (_, { path }) => paths.push(path), name: 'spy' };

/** Each makes further units of code when data first reaches them. */
const CASES = {
  'the report of issues': [{ n$: 'integer(1..)' }, [{ n: 1 }, { n: 0 }, {}]],
  'a definition': [
    { $: { type: '#T', defs: { T: { v: 'integer default 1', 'kids?': '#T[]' } } } },
    [{ kids: [{ kids: [] }] }, { kids: [{ v: 'x' }] }],
  ],
  'a definition with a check': [
    { $: { defs: { T: { v$: { $: { steps: [spy] } } } } }, list$: '#T[]' },
    [{ list: [{ v: 1 }, { v: 2 }] }, { list: [{}] }],
  ],
  'a member of a wide union': [
    { $: { tag: 'kind', cases: many(30, (n) => [`k${n}`, { n$: `integer(${n}..)` }]) } },
    [{ kind: 'k7', n: 7 }, { kind: 'k9', n: 7 }, { kind: 'none' }],
  ],
  'one of many optional fields': [
    many(50, (n) => [`f${n}?`, { n$: 'integer' }]),
    [{ f3: { n: 1 } }, { f4: { n: 'x' } }, Object.create({ f5: {} })],
  ],
};

function outcomes(checks, values) {
  paths.length = 0;
  // Enough rounds for a large spec to get its code.
  const rounds = Array.from({ length: 8 }, () =>
    values.map((value) => {
      const { data, error } = checks.safeParse(value);
      return { verdict: checks.is(value), data, issues: error?.issues };
    }),
  );
  return { rounds, paths: [...paths] };
}

test.each(Object.keys(CASES))(
  'a refusal at any moment leaves %s to the interpreter',
  async (name) => {
    const [spec, values] = CASES[name];
    const free = await coreAllowing(Infinity);
    const expected = outcomes(free.core.compile(spec, { jit: false }), values);
    outcomes(free.core.compile(spec), values);
    // Each unit takes two calls: the question whether it may be made, and its making.
    expect(free.attempts.made).toBeGreaterThan(2);
    for (let allowed = 0; allowed < free.attempts.made; allowed += 2) {
      const { core, attempts } = await coreAllowing(allowed);
      expect(outcomes(core.compile(spec), values)).toEqual(expected);
      expect(attempts.refused).toBe(1);
    }
  },
);
