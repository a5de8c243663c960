import type { Node, ObjectNode } from '@plainspec/core';
import { childrenOf } from '@plainspec/core';
import {
  ANY,
  defined,
  delegatesOf,
  mapChildren,
  memoize,
  NEVER,
  reachable,
  successorsOf,
} from '@plainspec/core/internal';
import { behaviourOf } from '../../versions.js';
import { intersection, literals, union } from '../build.js';
import { joinedObject, merged } from '../intersections.js';
import { opaque } from '../outlines.js';
import { finished, type Reader } from '../reader.js';
import { keyPatternOf } from '../records.js';
import { sourceRunner } from './code.js';
import { checksOf, type Def, type DefOf, type Schema } from './internals.js';
import { carriedBy } from './own-checks.js';

/** A side of an intersection, once its complaints about keys are forgiven. */
interface Forgiven {
  readonly node: Node;
  /** The keys that it did not complain of, if it complained at all. */
  readonly allowed?: Node | 'varies' | undefined;
  /** The node takes more than Zod does. */
  readonly takesMore?: boolean;
}

function schemasIn(def: Def): readonly unknown[] {
  if (def.type === 'union') return def.options;
  if (def.type === 'intersection') return [def.left, def.right];
  if (def.type === 'pipe') return [def.in, def.out];
  return 'innerType' in def ? [def.innerType] : [];
}

/** Whether the schema may complain of a key of the value itself. */
function mayRefuseKeys(root: Schema, reader: Reader): boolean {
  const schemas = new Set([root]);
  for (const { _zod } of schemas) {
    const { def } = _zod;
    if (def.type === 'record' || schemas.size > 1000) return true;
    if (def.type === 'object' && def.catchall?._zod.def.type === 'never') return true;
    const next = def.type === 'lazy' ? [reader.resolve(def.getter)] : schemasIn(def);
    for (const one of next) schemas.add(one as Schema);
  }
  return false;
}

function forgiveObject(node: ObjectNode): Forgiven {
  const { additionalProperties: rest, propertyNames: names, ...open } = node;
  if (rest?.kind === 'never' && !names) {
    const inherited = node.fields.some(({ key }) => key in Object.prototype) || undefined;
    const allowed = literals(node.fields.map(({ key }) => key));
    return { node: defined({ ...open, inherited, strip: true }), allowed };
  }
  if (!names) return { node };
  if (node.strip) return { node: open, allowed: names };
  const pattern = keyPatternOf(names);
  if (!pattern) return { node: open, allowed: names, takesMore: true };
  const patternProperties = [{ pattern, node: rest ?? ANY }];
  return { node: { ...open, patternProperties, strip: true }, allowed: names };
}

/** Whether what follows a pipe may complain of keys too. */
const mayReachObject = (node: Node): boolean =>
  ['object', 'ref', 'pipe'].includes(node.kind) || delegatesOf(node).some(mayReachObject);

function forgive(node: Node | undefined): Forgiven {
  if (!node) return { node: ANY, allowed: 'varies', takesMore: true };
  switch (node.kind) {
    case 'object':
      return forgiveObject(node);
    case 'ref': {
      const target = forgive(node.definition.node);
      return target.allowed ? target : { node };
    }
    case 'union':
    case 'intersection': {
      const parts = node.members.map(forgive);
      const strict = parts.filter(({ allowed }) => allowed);
      if (strict.length === 0) return { node };
      const objects = node.members.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
      // A plain union passes a complaint on only when all its other members failed outright.
      const ambiguous = node.kind === 'union' && !node.tag && objects.length > 1;
      const single = strict.length === 1 && (node.kind === 'intersection' || objects.length === 1);
      return {
        node: {
          ...node,
          members: parts.map((part) => part.node),
          ...(ambiguous && { exclusive: false }),
        },
        allowed: single ? strict[0]?.allowed : 'varies',
        takesMore: ambiguous || parts.some(({ takesMore }) => takesMore),
      };
    }
    case 'pipe':
    case 'refine':
    case 'transform':
    case 'fallback': {
      if (node.kind === 'fallback' && node.mode === 'catch') return { node };
      if (node.kind === 'pipe' && mayReachObject(node.next)) return forgive(undefined);
      const inner = forgive(node.inner);
      return inner.allowed ? { ...inner, node: { ...node, inner: inner.node } } : { node };
    }
    default:
      return { node };
  }
}

const isStrict = (node: Node): boolean =>
  node.kind === 'object' && node.additionalProperties?.kind === 'never';

const holdsStrict = (nodes: readonly Node[]): boolean =>
  [...reachable(nodes, (node) => finished(successorsOf(node)))].some(isStrict);

/** A node that takes all that this one takes once unknown keys are forgiven, and skips its steps. */
function withoutStrictness(root: Node): Node {
  const entered = new Set<Node>();
  const loosen: (node: Node) => Node = memoize((node: Node): Node => {
    if (!holdsStrict([node])) return node;
    switch (node.kind) {
      case 'ref':
        if (entered.has(node.definition.node)) return ANY;
        entered.add(node.definition.node);
        return loosen(node.definition.node);
      case 'refine':
      case 'transform':
      case 'pipe':
        return loosen(node.inner);
      case 'union':
        return union(node.members.map(loosen));
      case 'object':
        return mapChildren(
          isStrict(node) ? defined({ ...node, additionalProperties: undefined }) : node,
          loosen,
        );
      case 'array':
      case 'map':
      case 'set':
      case 'intersection':
        return mapChildren(node, loosen);
      default:
        return ANY;
    }
  });
  return loosen(root);
}

/** Some releases forgive an unknown key however deep it lies, which only the source can judge. */
function forgiveAtAnyDepth(node: Node): Forgiven {
  if (!holdsStrict([node])) return { node };
  if (node.kind === 'object' && !holdsStrict(childrenOf(node))) return forgiveObject(node);
  return { node: withoutStrictness(node), takesMore: true };
}

/** Zod rejects a key of an intersection only if both sides do. */
export function intersectionNode(schema: Schema, def: DefOf<'intersection'>, reader: Reader): Node {
  const sides = [def.left, def.right] as Schema[];
  if (checksOf(schema).some((check) => carriedBy(check).merges)) {
    return intersection(sides.map(reader.read));
  }
  const { forgivesUnknownKeys, forgivesOwnKeysOnly } = behaviourOf(schema);
  const [left, right] = sides.map((side): Forgiven => {
    const node = reader.read(side);
    if (forgivesOwnKeysOnly) return mayRefuseKeys(side, reader) ? forgive(node) : { node };
    return forgivesUnknownKeys ? forgiveAtAnyDepth(node) : { node };
  }) as [Forgiven, Forgiven];
  const joined = joinedObject(left.node, right.node);
  const both = joined ?? merged([left.node, right.node]);
  if (left.takesMore || right.takesMore) return opaque(sourceRunner(schema), both);
  if (!left.allowed || !right.allowed) return both;
  if (left.allowed === 'varies' || right.allowed === 'varies') {
    return opaque(sourceRunner(schema), both);
  }
  const { skipsUnknownProto, rejectsUnknownProto } = behaviourOf(schema);
  const ignoreProto = (skipsUnknownProto && !rejectsUnknownProto) || undefined;
  if (joined) {
    return defined({
      ...joined,
      strip: undefined,
      additionalProperties: NEVER,
      inherited: true,
      ignoreProto,
    });
  }
  const propertyNames = union([left.allowed, right.allowed]);
  // It strips, so that it adds no key to the output.
  const keys: Node = {
    kind: 'object',
    fields: [],
    propertyNames,
    strip: true,
    inherited: true,
    ...defined({ ignoreProto }),
  };
  return intersection([both, keys]);
}
