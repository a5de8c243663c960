import { compile, parseSpec, printSpec } from '@plainspec/core';
import { mapChildren } from '@plainspec/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceOf, writtenValidator } from '../src/written-validator.js';
import { casesFor, RUNS, readable, SEED } from './random/cases.js';
import { holdsFunction } from './random/judges.js';
import { randomSpecs } from './random/specs.js';
import { randomValues } from './random/values.js';

const ON_ANY_NODE = [
  { message: 'Wrong' },
  { message: { invalid_type: 'Type', required: 'Needed', unknown_key: 'Key', too_small: 'Small' } },
  { annotations: { writeOnly: true } },
];

const ON_OBJECTS = [
  { strip: true },
  { strip: true, inherited: true },
  { ignoreProto: true },
  { dropProto: true },
  { only: 'plain' },
];

/** Built-in steps, some of which throw for a value of another type. */
const STEPS = [
  (inner) => ({ kind: 'transform', inner, step: { transform: 'trim' } }),
  (inner) => ({ kind: 'refine', inner, step: { check: 'float-multiple', args: [2] } }),
  (inner) => ({ kind: 'refine', inner, step: { check: 'luhn', message: 'Card', path: ['a'] } }),
  (inner) => ({ kind: 'pipe', inner, next: { kind: 'string', minLength: 2, message: 'Next' } }),
];

/** A tree with steps, messages, secrets and the rules that other libraries' objects have, where `dice` say. */
function decorated(tree, dice) {
  const roll = (choices) => choices[dice.next().value];
  function stepped(node) {
    const step = dice.next().value < 3 && !node.default && roll(STEPS);
    return step ? stepped({ ...step(node), ...roll(ON_ANY_NODE) }) : node;
  }
  const visit = (node) => ({
    ...mapChildren(node, node.kind === 'perType' ? visit : (child) => stepped(visit(child))),
    ...roll(ON_ANY_NODE),
    ...(node.kind === 'object' && roll(ON_OBJECTS)),
  });
  return printSpec(stepped(visit(tree)));
}

const specs = fc
  .tuple(
    randomSpecs({ javaScript: true }).filter((spec) => !holdsFunction(spec) && readable(spec)),
    fc.infiniteStream(fc.integer({ min: 0, max: 7 })),
  )
  .map(([spec, dice]) => ({ plain: spec, spec: decorated(parseSpec(spec), dice) }))
  .filter(({ spec }) => readable(spec));

const values = fc.array(randomValues({ javaScript: true }), { minLength: 10, maxLength: 10 });

const options = fc.constantFrom(
  undefined,
  undefined,
  { maxIssues: 1 },
  { maxIssues: 2, showValues: false },
  { message: ({ code, path }) => (path.length > 0 ? code : undefined) },
  { coerce: true },
  { coerce: 'form' },
);

/** The same fields in the other order, and inherited. */
const rearranged = (value) =>
  value?.constructor === Object
    ? [Object.fromEntries(Object.entries(value).reverse()), Object.create(value)]
    : [];

function outcomeOf(check) {
  try {
    return { success: true, data: check() };
  } catch (error) {
    if (error.name !== 'ValidationError') throw error;
    return { success: false, error };
  }
}

test('written and generated code give the results of the interpreter, with any options', () => {
  fc.assert(
    fc.property(specs, values, options, ({ plain, spec }, others, given) => {
      const interpreted = compile(spec, { ...given, jit: false });
      const generated = compile(spec);
      for (let call = 0; call < 20; call++) generated.is(undefined);
      const written = writtenValidator(spec, { coerce: given?.coerce });
      // Mocks of the plain spec, since a mock is slow to give up on a step.
      for (const value of casesFor(plain, others).flatMap((one) => [one, ...rearranged(one)])) {
        const expected = interpreted.safeParse(value);
        // Coercion makes its own copies.
        const input = given?.coerce ? Symbol() : value;
        const first = outcomeOf(() => interpreted.validate(value));
        const differences = [
          differenceOf(generated.safeParse(value, given), expected, input),
          differenceOf(written.safeParse(value, given), expected, input),
          differenceOf(
            outcomeOf(() => written.validate(value, given)),
            first,
            value,
          ),
        ];
        expect(differences, fc.stringify(value)).toEqual([undefined, undefined, undefined]);
      }
    }),
    { seed: SEED, numRuns: RUNS / 2 },
  );
});
