import {
  type ArrayNode,
  changesValue,
  defaultOf,
  type MapNode,
  type Node,
  type ObjectNode,
  type SetNode,
} from '@plainspec/core';
import { regExpOf, Type, typesOf } from '@plainspec/core/internal';
import { call, type Expression, method, value } from '@plainspec/emit';
import { entries, type Mapper, type RuleList } from '../syntax.js';
import { HELPERS } from './helpers.js';

/** A test for `.refine` with its message, or one for `.superRefine`, which reports for itself. */
export interface Refinement {
  readonly test: Expression;
  readonly message?: string;
}

const counted = (count: unknown, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The parts of a list or of an object, in a rule that was built as one. */
const itemsOf = (rule: Expression | undefined) => (rule?.kind === 'array' ? rule.items : []);
const entriesOf = (rule: Expression | undefined) => (rule?.kind === 'object' ? rule.entries : []);

const PRIMITIVES = Type.string | Type.number | Type.boolean | Type.null | Type.bigint;

function uniqueness({ items, prefixItems = [] }: ArrayNode, mapper: Mapper): Refinement {
  const isFlat = items && [items, ...prefixItems].every((one) => !(typesOf(one) & ~PRIMITIVES));
  if (!isFlat) mapper.plain?.warn('equality');
  return {
    test: HELPERS[isFlat ? 'isUnique' : 'isDeeplyUnique'],
    message: 'Expected unique items',
  };
}

function arrayRefinements(node: ArrayNode, rules: RuleList, mapper: Mapper): Refinement[] {
  const found = rules.uniqueItems ? [uniqueness(node, mapper)] : [];
  if (rules.minItems ?? rules.optionalFrom) mapper.plain?.warn('undefined');
  if (rules.contains) {
    const { minContains: min = 1, maxContains: max } = node;
    const counts = max === undefined ? (min === 1 ? [] : [min]) : [min, max];
    const range = max === undefined ? `at least ${min}` : `${min} to ${max}`;
    const test = call(HELPERS.contains, rules.contains, ...counts.map(value));
    found.push({ test, message: `Expected ${range} of the items to match` });
  }
  return found;
}

/** The rules that look only at which keys an object has. */
function keyRefinements(node: ObjectNode, rules: RuleList): Refinement[] {
  const { minProperties: min, maxProperties: max, required = [], dependentRequired = [] } = node;
  const rows: [Expression, Expression | undefined, string][] = [
    [HELPERS.minKeys, rules.minProperties, `Expected at least ${counted(min, 'key')}`],
    [HELPERS.maxKeys, rules.maxProperties, `Expected at most ${counted(max, 'key')}`],
    [HELPERS.hasKeys, rules.required, `Expected the keys ${required.join(', ')}`],
    [HELPERS.keysMatch, rules.propertyNames, 'Invalid key'],
  ];
  return [
    ...rows.flatMap(([test, rule, message]) => (rule ? [{ test: call(test, rule), message }] : [])),
    ...dependentRequired.map(({ key, required: others }) => ({
      test: call(HELPERS.keyNeeds, value(key), value(others)),
      message: `Expected ${others.join(', ')} beside ${key}`,
    })),
  ];
}

/** The rules that judge an object's values. */
function valueRefinements(node: ObjectNode, rules: RuleList): Refinement[] {
  const tests = [
    ...itemsOf(rules.patternProperties).map((pair) => call(HELPERS.keysLike, ...itemsOf(pair))),
    ...entriesOf(rules.dependentSchemas).map(([key, one]) =>
      call(HELPERS.whenKey, value(key), one),
    ),
  ];
  if (rules.additionalProperties) {
    const patterns = node.patternProperties?.map(({ pattern }) => regExpOf(pattern)) ?? [];
    const known = value([...node.fields.map(({ key }) => key), ...patterns]);
    tests.push(call(HELPERS.keysOtherThan, known, rules.additionalProperties));
  }
  return tests.map((test) => ({ test }));
}

/** The rules that judge a value of any type. */
export function judgeRefinements(rules: RuleList): Refinement[] {
  if (rules.not) return [{ test: call(HELPERS.isNot, rules.not), message: 'Not allowed here' }];
  const parts = (['if', 'then', 'else'] as const).flatMap((name) => {
    const part = rules[name];
    return part ? [[name, part] as const] : [];
  });
  return parts.length > 1 ? [{ test: call(HELPERS.when, entries(parts)) }] : [];
}

/**
 * A refinement sees Zod's output, and a spec's rule sees the input. Where the two may differ, the
 * refinements stand on `front`, a schema that changes nothing, which is piped into the real one.
 */
export function refined(
  schema: Expression,
  refinements: readonly Refinement[],
  { front, node }: { readonly front: Expression | undefined; readonly node: Node },
  { plain, behaviour }: Mapper,
): Expression {
  if (refinements.length === 0) return schema;
  const custom = typeof node.message === 'string' ? node.message : undefined;
  if (node.message && !custom) plain?.warn('message');
  const checked = refinements.reduce(
    (target, { test, message }) =>
      message === undefined
        ? method(target, 'superRefine', test)
        : method(target, 'refine', test, value(custom ?? message)),
    front ?? schema,
  );
  if (!front) return checked;
  if (behaviour.hasZod4 && !behaviour.pipesStopAtChecks) plain?.warn('pipe');
  return method(checked, 'pipe', schema);
}

const changesKeys = ({ strip, fields }: ObjectNode): boolean =>
  !!strip ||
  fields.some(
    ({ presence, node }) => presence !== 'required' && (defaultOf(node) || presence === 'checked'),
  );

/** What `exact.rules` would check, as refinements by functions that the module declares. */
export function withRefinements(
  schema: Expression,
  rules: RuleList,
  node: Node | undefined,
  mapper: Mapper,
): Expression {
  const { zod } = mapper;
  if (!node) return schema;
  if (node.kind === 'object') {
    const deep = valueRefinements(node, rules);
    const differs = changesKeys(node) || (deep.length > 0 && changesValue(node));
    const front = differs ? zod('looseObject', entries([])) : undefined;
    return refined(schema, [...keyRefinements(node, rules), ...deep], { front, node }, mapper);
  }
  if (node.kind === 'array') {
    const front = changesValue(node) ? zod('array', zod('unknown')) : undefined;
    return refined(schema, arrayRefinements(node, rules, mapper), { front, node }, mapper);
  }
  return refined(schema, judgeRefinements(rules), { front: undefined, node }, mapper);
}

/** Counts the entries of the input, of which a transform may make fewer. */
export function withSizeRefinement(
  schema: Expression,
  node: MapNode | SetNode,
  mapper: Mapper,
): Expression {
  const { minSize = 0, maxSize = Infinity } = node;
  const test = call(HELPERS.hasSize, value(minSize), value(maxSize));
  const any = mapper.zod('any');
  const front = mapper.zod(node.kind, ...(node.kind === 'map' ? [any, any] : [any]));
  return refined(schema, [{ test, message: 'Invalid size' }], { front, node }, mapper);
}
