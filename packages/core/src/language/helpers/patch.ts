import type { Path } from '../../errors/issue.js';
import { SpecError } from '../../errors/spec-error.js';
import type { Checked } from '../../infer/check.js';
import type { PatchSpec, Spec } from '../../infer/index.js';
import { inPlaceOf, type Role, sameValueNodes } from '../../tree/in-place.js';
import type { Definition, Node, ObjectNode } from '../../tree/nodes.js';
import { reaching } from '../../tree/reach.js';
import type { Handled } from '../../tree/rules.js';
import { Type, typesOf } from '../../tree/value-types.js';
import { defined } from '../../values/objects.js';
import { printWithoutNonEmptyRule } from '../print-spec.js';
import { expectSpecs } from './arguments.js';
import { filterKeys } from './object-parts.js';
import { type Define, rewritten, treeOf } from './rewrite.js';

const DESCRIBING: readonly Role[] = ['all', 'some', 'byType'];

/** What follows a pipe describes the input too if that may be an object, as under `z.preprocess`. */
const describers = (node: Node): readonly Node[] =>
  node.kind === 'pipe' && typesOf(node.inner) & Type.object
    ? [node.inner, node.next]
    : inPlaceOf(node, DESCRIBING);

const describesObject = /* @__PURE__ */ reaching(
  (node: Node) => node.kind === 'object',
  describers,
);

const hasFields = /* @__PURE__ */ reaching(
  (node: Node) => node.kind === 'object' && (node.fields.length > 0 || !!node.required?.length),
  describers,
);

/** Part of an object does not say which member of such a union it is for, nor complete another member. */
const choosesAmongObjects = /* @__PURE__ */ reaching(
  (node: Node) => node.kind === 'union' && node.members.filter(describesObject).length > 1,
  describers,
);

const mayFill = /* @__PURE__ */ reaching(
  (node: Node) => !!node.default || node.kind === 'fallback',
  describers,
);

/**
 * A rule that was written for all of the object, and that a part of it could fail or crash.
 * A residual check is none that the user wrote: an importer adds it in case it has missed one.
 */
function wholeObjectRule(node: Node): string | undefined {
  if (node.kind === 'refine')
    return 'residual' in node.step && node.step.residual ? undefined : 'a check';
  if (node.kind === 'transform' || node.kind === 'pipe') return `a ${node.kind}`;
  if (node.kind === 'conditional') return '$.if';
  if (node.kind === 'not') return '$.not';
  return node.kind === 'object' && node.dependentSchemas?.length ? '$.dependentSchemas' : undefined;
}

/** Whether the node's value is patched key by key. Any other value replaces the old one whole. */
function isPatchedByKey(node: Node, path: Path): boolean {
  if (!describesObject(node) || choosesAmongObjects(node)) return false;
  const around = [...sameValueNodes([node], DESCRIBING)];
  const rule = around
    .filter((part) => !('inner' in part) || part.kind === 'not' || describesObject(part))
    .map(wholeObjectRule)
    .find((found) => found !== undefined);
  if (rule === undefined) return true;
  if (!hasFields(node)) return false;
  throw new SpecError(`patch() cannot apply ${rule} to part of an object`, path, {
    suggestion:
      path.length === 0
        ? 'patch the object without it, and check the merged result'
        : 'omit this field, then extend the patch with it to have it replaced whole',
  });
}

function withoutDefault(node: Node): Node {
  const { default: _default, definitions: _definitions, annotations, ...rest } = node;
  const notes = filterKeys(annotations ?? {}, (name) => name !== 'default');
  return (Object.keys(notes).length > 0 ? { ...rest, annotations: notes } : rest) as Node;
}

function patchTree(root: Node, define: Define): Node {
  const known = { byKey: new Map<Node, Node>(), whole: new Map<Node, Node>() };
  const definitions = {
    byKey: new Map<Definition, Definition>(),
    whole: new Map<Definition, Definition>(),
  };
  type Way = keyof typeof known;

  const patchValue = (node: Node, path: Path): Node =>
    patchNode(node, isPatchedByKey(node, path) ? 'byKey' : 'whole', path);

  function patchObject(node: ObjectNode, path: Path): ObjectNode {
    node satisfies Handled<
      | ('fields' | 'patternProperties' | 'additionalProperties' | 'dependentSchemas')
      | ('required' | 'minProperties' | 'dependentRequired')
      // These hold for any part of an object that they hold for.
      | ('strip' | 'propertyNames' | 'maxProperties' | 'inherited' | 'only')
      | ('ignoreProto' | 'dropProto')
    >;
    return defined({
      ...node,
      required: undefined,
      minProperties: undefined,
      dependentRequired: undefined,
      fields: node.fields.map(({ key, node: field }) => ({
        key,
        presence: 'optional' as const,
        node: patchValue(field, [...path, key]),
      })),
      patternProperties: node.patternProperties?.map((entry) => ({
        ...entry,
        node: patchValue(entry.node, [...path, '*']),
      })),
      additionalProperties:
        node.additionalProperties && patchValue(node.additionalProperties, [...path, '*']),
    });
  }

  function patchDefinition(original: Definition, way: Way, path: Path): Definition {
    const definition =
      definitions[way].get(original) ??
      define(`${original.name}Patch`, () => patchNode(original.node, way, path));
    definitions[way].set(original, definition);
    return definition;
  }

  function patchRules(node: Node, way: Way, path: Path): Node {
    const inPlace = (part: Node): Node => patchNode(part, way, path);
    const isByKey = way === 'byKey';
    switch (node.kind) {
      case 'object':
        return isByKey ? patchObject(node, path) : node;
      case 'perType':
        return { ...node, cases: node.cases.map(inPlace) as typeof node.cases };
      case 'union':
      case 'intersection':
        return { ...node, members: node.members.map(inPlace) };
      case 'ref':
        return { ...node, definition: patchDefinition(node.definition, way, path) };
      case 'fallback': {
        const { kind: _kind, mode: _mode, value: _value, inner, ...extras } = node;
        return { ...inPlace(inner), ...extras };
      }
      case 'unevaluated': {
        const { properties } = node;
        const rest = isByKey && properties ? patchValue(properties, [...path, '*']) : properties;
        return defined({ ...node, inner: inPlace(node.inner), properties: rest });
      }
      case 'refine':
      case 'transform':
      case 'pipe':
        return { ...node, inner: inPlace(node.inner) };
      default:
        return node;
    }
  }

  function patchNode(node: Node, given: Way, path: Path): Node {
    const way = describesObject(node) ? given : 'whole';
    if (way === 'whole' && !mayFill(node)) return node;
    const patched = known[way].get(node) ?? patchRules(withoutDefault(node), way, path);
    known[way].set(node, patched);
    return patched;
  }

  if (choosesAmongObjects(root)) {
    throw new SpecError(
      'patch() cannot tell which member of a union part of an object is for',
      [],
      {
        suggestion: "patch each member, as in tagged('kind', { a: patch(A), b: patch(B) })",
      },
    );
  }
  if (!isPatchedByKey(root, [])) {
    throw new SpecError('patch() expects an object spec with no check or transform around it');
  }
  return patchNode(root, 'byKey', []);
}

/**
 * The spec of a PATCH body: every field is optional, in nested objects too, and no default is filled.
 * An array, or a union of several objects, replaces the old value whole and so keeps its rules.
 *
 * @example
 * parse({ home: { city: 'Oslo' } }, patch(User)) // { home: { city: 'Oslo' } }
 */
export function patch<const S extends Spec>(spec: Checked<S>): PatchSpec<S> {
  expectSpecs('patch', [spec]);
  const tree = treeOf('patch', spec, 'free');
  return printWithoutNonEmptyRule(rewritten((define) => patchTree(tree, define))) as never;
}
