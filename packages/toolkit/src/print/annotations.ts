import { childrenOf, type Definition, type Node } from '@plainspec/core';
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
const SIMPLE_KEYS =
  /^(kind|annotations|definitions?|values|fields|items|members|integer|format|(min|max)(imum|Length|Items))$/;

/** Whether every library infers just the type that we declare for this definition. */
export function isSimple({ node: root }: Definition): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind === 'ref') nodes.add(node.definition.node);
    for (const child of childrenOf(node)) nodes.add(child);
    const keys = Object.keys(node).filter((key) => Reflect.get(node, key) !== undefined);
    if (nodes.size > 200 || !SIMPLE_KINDS.has(node.kind)) return false;
    if (!keys.every((key) => SIMPLE_KEYS.test(key))) return false;
    if (node.kind === 'enum' && node.values.some((one) => typeof one !== 'string')) return false;
    if (node.kind === 'object' && node.fields.some(({ key }) => key in Object.prototype))
      return false;
  }
  return true;
}

/**
 * The definitions that these nodes reach. Annotations refer to their types, which are therefore
 * written out: inferring them from their constants could go round in a circle.
 */
export function definitionsUnder(roots: readonly Node[]): Set<Definition> {
  const found = new Set<Definition>();
  const nodes = new Set(roots);
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.add(child);
    if (node.kind !== 'ref') continue;
    found.add(node.definition);
    nodes.add(node.definition.node);
  }
  return found;
}

/** tsc refuses to write a declaration longer than a million characters. This stays well under. */
const MAX_COST = 30_000;

interface Weight {
  /** The parts of the inferred type, with those of the constants that it uses. */
  readonly size: number;
  /** A struct's type repeats the output type at each level, so a part costs once for each. */
  readonly cost: number;
}

/**
 * The statements whose inferred type would be too large for tsc, and which get a stated one.
 * `innerFirst` lists every expression after its parts, statement by statement.
 */
export function oversized(program: Program, innerFirst: Iterable<Expression>): Set<Expression> {
  const statements = new Set([...program.definitions.values(), program.root]);
  const found = new Set<Expression>();
  const weights = new Map<Expression | undefined, Weight>();
  for (const expression of innerFirst) {
    let weight: Weight = { size: 1, cost: 0 };
    if (expression.kind === 'variable') {
      weight = weights.get(program.definitions.get(expression.definition)) ?? weight;
    } else if (expression.kind !== 'thunk') {
      let size = 0;
      let cost = 0;
      for (const part of partsOf(expression)) {
        size += weights.get(part)?.size ?? 0;
        cost += weights.get(part)?.cost ?? 0;
      }
      if (expression.kind === 'object') size += expression.entries.length;
      if (expression.kind === 'value')
        size += Array.isArray(expression.value) ? expression.value.length : 0;
      // A method such as `.min(1)` mostly gives the type that it was called on.
      const wraps = expression.kind === 'call' && partsOf(expression)[0]?.kind !== 'call';
      weight = wraps ? { size: size + 1, cost: cost + size + 1 } : { size, cost };
    }
    if (weight.cost > MAX_COST && statements.has(expression)) found.add(expression);
    else weights.set(expression, weight);
  }
  return found;
}
