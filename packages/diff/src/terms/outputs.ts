/**
 * A step judges what the node inside it *gives*. That matters only where the node changes values,
 * and then it is enough to know which nodes change them in the same way.
 */
import {
  changesValue,
  compileTree,
  type Definition,
  defaultOf,
  type Node,
  tagOf,
} from '@plainspec/core';
import {
  copyValue,
  isObjectLike,
  memoize,
  reaching,
  runsCode,
  type ScalarNode,
  successorsOf,
  typesOf,
} from '@plainspec/core/internal';
import { areDisjoint, differInTypeOrValue } from '@plainspec/logic';
import { EFFECTS } from './builtins.js';
import type { Identities } from './identities.js';
import type { Translator } from './rule.js';
import { dataKey } from './sameness.js';
import { ALL_SORTS, Sort } from './sorts.js';
import type { Output } from './term.js';

const TEXT_TO_TEXT = new Set<unknown>(['trim', 'lowercase', 'uppercase', 'normalize', 'replace']);

/** The sorts that a node can give. */
function sortsGiven(translator: Translator, node: Node): number {
  if (!changesValue(node)) return translator.termOf(node).may;
  if (node.kind === 'refine') return sortsGiven(translator, node.inner);
  if (node.kind === 'pipe') return sortsGiven(translator, node.next);
  if (node.kind !== 'transform' || typeof node.step.transform !== 'string') return ALL_SORTS;
  const isText =
    TEXT_TO_TEXT.has(node.step.transform) && sortsGiven(translator, node.inner) === Sort.string;
  return isText ? Sort.string : EFFECTS[node.step.transform].gives;
}

/** Makes a function that gives a node's output, or nothing for one that gives back its input. */
export function createOutputs(
  translator: Translator,
  identities: Identities,
  standInFor: (definition: Definition) => Definition | undefined,
): (node: Node) => Output | undefined {
  const { terms, termOf } = translator;
  const held = (value: unknown): unknown =>
    typeof value === 'function' ? `code ${identities.idOf(value)}` : [value];

  /** What tells the members of a union apart, since the first that accepts gives the output. */
  function choiceAmong(members: readonly Node[]): unknown {
    const isByType = members.every(({ kind }) => kind !== 'enum') && differInTypeOrValue(members);
    if (isByType) return ['types', members.map(typesOf)];
    const tag = areDisjoint(members) && tagOf({ kind: 'union', members });
    if (!tag || [...tag.members.values()].some((named) => named.length > 1))
      return ['terms', members.map((member) => termOf(member).id)];
    return [tag.key, [...tag.members].map(([value, [named]]) => [value, idOf(named)])];
  }

  /** All that decides the output for a value that the node accepts. */
  function recipeOf(node: Node): unknown {
    switch (node.kind) {
      case 'object': {
        const { fields, patternProperties: patterns = [], additionalProperties: rest } = node;
        const filled = fields.map(({ key, presence, node: field }) => {
          const filler = presence === 'optional' && defaultOf(field);
          // A default that its own node rejects is filled in as it is.
          const parsed = filler && changesValue(field) && termOf(field).id;
          return [key, idOf(field), changesValue(field) && presence, filler || false, parsed];
        });
        const flags = [node.strip, node.inherited, node.ignoreProto, node.dropProto].map(Boolean);
        return [filled, patterns.map((one) => [one.pattern, idOf(one.node)]), idOf(rest), flags];
      }
      case 'array':
        return [(node.prefixItems ?? []).map(idOf), idOf(node.items)];
      case 'map':
        return [idOf(node.keys), idOf(node.values)];
      case 'set':
        return idOf(node.values);
      case 'union':
        return [choiceAmong(node.members), node.members.map(idOf)];
      case 'intersection':
        return node.members.map((member) => [idOf(member), isObjectLike(member)]);
      case 'perType':
        return node.cases.map((one) => [one.kind, idOf(one)]);
      case 'ref':
        return terms.idOf(standInFor(node.definition));
      case 'transform':
        return [idOf(node.inner), held(node.step.transform), 'args' in node.step && node.step.args];
      case 'pipe':
        return [idOf(node.inner), idOf(node.next)];
      case 'fallback': {
        const caught = node.mode === 'catch' && termOf(node.inner).id;
        return [idOf(node.inner), node.mode, held(node.value), caught];
      }
      default:
        node satisfies ScalarNode | { kind: 'not' | 'conditional' | 'refine' | 'unevaluated' };
        return undefined;
    }
  }

  const UNCHANGED = -1;
  const changingId = memoize((node: Node): number => {
    if (node.kind === 'refine' || node.kind === 'unevaluated') return idOf(node.inner);
    if (node.kind === 'pipe' && !changesValue(node.next)) return idOf(node.inner);
    if (node.kind === 'pipe' && !changesValue(node.inner)) return idOf(node.next);
    if (node.kind === 'ref' && !standInFor(node.definition)) return idOf(node.definition.node);
    return terms.idOf(`output ${node.kind} ${dataKey(terms, recipeOf(node))}`);
  });
  const idOf = (node: Node | undefined): number =>
    node && changesValue(node) ? changingId(node) : UNCHANGED;

  const outputs = new Map<string, Output>();
  return memoize((node: Node): Output | undefined => {
    if (!changesValue(node)) return undefined;
    const [id, sorts] = [idOf(node), sortsGiven(translator, node)];
    const key = `output ${id} ${sorts}`;
    const output = outputs.get(key) ?? { id: terms.idOf(key), sorts, runsCode: false, makers: [] };
    outputs.set(key, output);
    output.runsCode ||= runsCode(node) || callsFallback(node);
    const { safeParse } = compileTree(node, { jit: false });
    output.makers.push((value) => {
      const { success, data } = safeParse(copyValue(value), { maxIssues: 1 });
      return success ? { value: data } : undefined;
    });
    return output;
  });
}

const callsFallback = reaching(
  (node: Node) => node.kind === 'fallback' && typeof node.value === 'function',
  successorsOf,
);
