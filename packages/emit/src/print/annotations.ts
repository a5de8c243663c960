import type { Definition, Node } from '@plainspec/core';
import {
  hasOnlyRules,
  type RuleName,
  reachable,
  reaching,
  successorsOf,
} from '@plainspec/core/internal';
import type { Expression, Program } from '../expression.js';
import { partsOf } from './expression-layout.js';

const SIMPLE_KINDS = new Set<Node['kind']>([
  'null',
  'boolean',
  'string',
  'number',
  'enum',
  'array',
  'object',
  'union',
  'ref',
]);
const SIMPLE_RULES: readonly RuleName[] = [
  'definition',
  'values',
  'fields',
  'items',
  'members',
  'integer',
  'format',
  'minimum',
  'maximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
];

/** A definition of more nodes than this is cast without a closer look. */
const MOST_SIMPLE_NODES = 200;

function isSimpleNode(node: Node): boolean {
  if (!SIMPLE_KINDS.has(node.kind) || !hasOnlyRules(node, SIMPLE_RULES)) return false;
  if (node.default || node.message !== undefined) return false;
  if (node.kind === 'enum') return node.values.every((one) => typeof one === 'string');
  return node.kind !== 'object' || node.fields.every(({ key }) => !(key in Object.prototype));
}

/** Whether every library infers just the type that we declare for this definition. */
export function isSimple({ node: root }: Definition): boolean {
  let visited = 0;
  const nodes = reachable([root], (node) =>
    ++visited > MOST_SIMPLE_NODES ? [] : successorsOf(node),
  );
  return nodes.size <= MOST_SIMPLE_NODES && [...nodes].every(isSimpleNode);
}

/**
 * The definitions that these nodes reach. Annotations refer to their types, which are therefore
 * written out: inferring them from their constants could go round in a circle.
 * Given the `annotated` definitions, it lists only those that lead to one of them, as a circle must.
 */
export function definitionsUnder(
  roots: readonly Node[],
  annotated?: ReadonlySet<Definition>,
): Set<Definition> {
  const isAnnotated = (node: Node) => node.kind === 'ref' && !!annotated?.has(node.definition);
  const mayCircle = annotated ? reaching(isAnnotated, successorsOf) : () => true;
  const nodes = [...reachable(roots, successorsOf)].filter(mayCircle);
  return new Set(nodes.flatMap((node) => (node.kind === 'ref' ? [node.definition] : [])));
}

/** tsc refuses to write a declaration longer than a million characters. This stays well under. */
const MAX_COST = 30_000;

/** tsc stops at 100 nested instantiations, and each schema in a schema takes several. */
const MAX_HEIGHT = 17;

interface Weight {
  /** The parts of the inferred type, with those of the constants that it uses. */
  readonly size: number;
  /** A struct's type repeats the output type at each level, so a part costs once for each. */
  readonly cost: number;
  /** The levels within one statement. Those of earlier statements are already worked out. */
  readonly height: number;
}

const NOTHING: Weight = { size: 0, cost: 0, height: 0 };

function weigh(expression: Expression, parts: readonly Weight[], repeats: number): Weight {
  let { size, cost, height } = NOTHING;
  for (const part of parts) {
    size += part.size;
    cost += part.cost;
    height = Math.max(height, part.height);
  }
  if (expression.kind === 'object') {
    size += expression.entries.length;
    cost *= repeats;
  }
  if (expression.kind === 'value' && Array.isArray(expression.value))
    size += expression.value.length;
  if (expression.kind !== 'call') return { size, cost, height };
  if (partsOf(expression)[0]?.kind !== 'call') {
    return { size: size + 1, cost: cost + size + 1, height: height + 1 };
  }
  // A method such as `.min(1)` gives the type that it was called on; `.optional()` wraps it thinly.
  return { size, cost, height: expression.args.length > 0 ? height : height + 0.5 };
}

/**
 * What tsc could not infer. A `large` statement gets a stated type. A `deep` part of one goes into an
 * untyped constant, since even calling a method on a schema around it would be an error.
 * `innerFirst` lists every expression after its parts, statement by statement.
 */
export function oversized(
  program: Program,
  innerFirst: Iterable<Expression>,
  shapeRepeats = 1,
): Record<'large' | 'deep', Set<Expression>> {
  const statements = new Set([...program.definitions.values(), program.root]);
  // Where shapes repeat, hundreds of declarations come near the limit, and tsc runs out of memory.
  const maxCost = MAX_COST / shapeRepeats ** 2;
  const large = new Set<Expression>();
  const deep = new Set<Expression>();
  const weights = new Map<Expression | undefined, Weight>();
  const weightOf = (expression?: Expression): Weight => weights.get(expression) ?? NOTHING;
  function weighVariable({ definition, needsClass }: Expression & { kind: 'variable' }): Weight {
    const statement = program.definitions.get(definition) as Expression;
    if (needsClass && large.has(statement)) return { ...NOTHING, cost: Infinity };
    return { ...weightOf(statement), height: 0 };
  }
  for (const expression of innerFirst) {
    const weight =
      expression.kind === 'variable'
        ? weighVariable(expression)
        : weigh(
            expression,
            expression.kind === 'thunk' ? [] : partsOf(expression).map(weightOf),
            shapeRepeats,
          );
    const tooLarge = weight.cost > maxCost || weight.height > MAX_HEIGHT;
    if (tooLarge && statements.has(expression)) large.add(expression);
    else if (weight.height > MAX_HEIGHT && expression.kind === 'call') {
      deep.add(expression);
      weights.set(expression, { ...NOTHING, cost: Infinity });
    } else weights.set(expression, weight);
  }
  return { large, deep };
}
