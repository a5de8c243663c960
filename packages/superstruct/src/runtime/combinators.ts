import { isObject } from '@plainspec/core/internal';
import { dynamic, type Failure, type Infer, type Struct, unknown } from 'superstruct';
import { attempt } from './attempt.js';
import { mergeCoerced } from './merge.js';
import type { AnyStruct, Mode, Outcome } from './outcome.js';
import { judged } from './phases.js';

/** Superstruct's types refuse a struct of `never` as a field, an item or a member. */
type Usable<T> = [T] extends [never] ? unknown : T;

type Outcomes = Map<AnyStruct, Map<unknown, Outcome>>;

/**
 * Outcomes so far, by mode, while the outermost combinator runs. The members of a recursive union
 * each descend into the same children, which would otherwise take time exponential in the depth.
 */
let known: Map<string, Outcomes> | undefined;

function entryOf<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  const entry = map.get(key) ?? create();
  map.set(key, entry);
  return entry;
}

function combinator<T>(
  type: string,
  judge: (value: unknown, run: (member: AnyStruct) => Outcome) => Outcome,
): Struct<T, null> {
  const struct: Struct<T, null> = judged(type, null, (value, mode: Mode): Outcome => {
    const judgeValue = (): Outcome => judge(value, (member) => attempt(member, value, mode));
    if (typeof value !== 'object') return judgeValue();
    const outer = known;
    known ??= new Map();
    try {
      const outcomes = entryOf(known, `${mode.coerce} ${mode.mask}`, (): Outcomes => new Map());
      const byValue = entryOf(outcomes, struct, () => new Map<unknown, Outcome>());
      return entryOf(byValue, value, judgeValue);
    } finally {
      known = outer;
    }
  });
  return struct;
}

function reject(value: unknown, message: string): Outcome {
  const failure = { value, key: undefined, type: 'union', refinement: undefined, message };
  return { failures: [{ ...failure, path: [], branch: [value] }], output: value };
}

const hasWrongType = (failures: readonly Failure[]): boolean =>
  failures.some(({ path, refinement }) => path.length === 0 && refinement === undefined);

/** A wrong tag says that another member was meant, so it outweighs any number of other failures. */
function distance(failures: readonly Failure[]): number {
  const wrongTags = failures.filter(
    ({ path, type }) => path.length === 1 && (type === 'literal' || type === 'enums'),
  );
  return wrongTags.length + failures.length / (failures.length + 1);
}

function closest(value: unknown, outcomes: readonly Outcome[]): Outcome {
  const [best] = outcomes
    .filter(({ failures }) => !hasWrongType(failures))
    .sort((a, b) => distance(a.failures) - distance(b.failures));
  if (best) return best;
  if (outcomes.length === 0) return reject(value, 'Expected no value');
  // Superstruct names an open object `type`, which would mean nothing in a message.
  const types = new Set(
    outcomes.map(({ failures: [first] }) => (first?.type === 'type' ? 'object' : first?.type)),
  );
  return reject(value, `Expected the value to satisfy a union of \`${[...types].join(' | ')}\``);
}

/**
 * Like `union`, but it reports the failures of the closest member, and does not judge the chosen
 * member's output a second time.
 */
export function anyOf<M extends AnyStruct>(members: readonly M[]): Struct<Usable<Infer<M>>, null> {
  return combinator('union', (value, run) => {
    const outcomes: Outcome[] = [];
    for (const member of members) {
      const outcome = run(member);
      if (outcome.failures.length === 0) return outcome;
      outcomes.push(outcome);
    }
    return closest(value, outcomes);
  });
}

/** Like `anyOf`, but exactly one member must accept the value. */
export function oneOf<M extends AnyStruct>(members: readonly M[]): Struct<Usable<Infer<M>>, null> {
  return combinator('union', (value, run) => {
    const outcomes = members.map(run);
    const [match, ...others] = outcomes.filter(({ failures }) => failures.length === 0);
    if (!match) return closest(value, outcomes);
    if (others.length === 0) return match;
    const count = others.length + 1;
    return reject(value, `Expected the value to satisfy one member of a union, not ${count}`);
  });
}

type InferAll<M> = M extends readonly [infer First extends AnyStruct, ...infer Rest]
  ? Infer<First> & InferAll<Rest>
  : unknown;

/**
 * Like `intersection`, but coercion never writes into the input: every member judges the input as
 * it was, and the output has the defaults of them all.
 */
export function allOf<const M extends readonly AnyStruct[]>(
  members: M,
): Struct<Usable<InferAll<M>>, null> {
  return combinator('intersection', (value, run) => {
    let output = value;
    for (const member of members) {
      const outcome = run(member);
      // Members often share their children, whose failures would double at each level.
      if (outcome.failures.length > 0) return outcome;
      output = mergeCoerced(value, output, outcome.output);
    }
    return { failures: [], output };
  });
}

type Cases = { readonly [Type in 'string' | 'number' | 'array' | 'object']?: AnyStruct };

/**
 * Judges a value by the struct for its type, and accepts a value of any other type, as JSON Schema's
 * keywords do without a `type`.
 */
export function byType(cases: Cases): Struct<unknown, null> {
  const other = unknown();
  return dynamic((value): AnyStruct => {
    if (typeof value === 'string') return cases.string ?? other;
    if (Number.isFinite(value)) return cases.number ?? other;
    if (Array.isArray(value)) return cases.array ?? other;
    return isObject(value) ? (cases.object ?? other) : other;
  });
}
