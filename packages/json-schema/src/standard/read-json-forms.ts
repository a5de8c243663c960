import {
  type ArrayNode,
  type Node,
  type ObjectNode,
  tagOf,
  type UnevaluatedNode,
  type UnionNode,
} from '@plainspec/core';
import {
  ANY,
  type Bag,
  copyValue,
  inPlaceOf,
  isEqual,
  isObject,
  isPlainObject,
  isPrimitive,
  issuesWithoutCode,
  judgesOfKey,
  memoize,
  type ScalarNode,
  setKey,
  typeOf,
  typesOf,
} from '@plainspec/core/internal';
import { changesValue } from '../changes.js';
import { judgesOfItem, listedForms, reachesJsonForm, readDateTime } from './json-forms.js';

/** A value that is to be read as a node wants it. */
interface Request {
  readonly node: Node;
  readonly value: unknown;
}

/**
 * Gives the value as a node wants it, or the very same value if there is nothing to read in it. It
 * yields a request where it would recurse, so that the deepest data that core takes needs no stack.
 */
type Reading<Result = unknown> = Generator<Request, Result, unknown>;

/** Far more nested readings than the deepest valid data needs. The check that follows rejects the rest. */
const MAX_OPEN_READINGS = 10_000;

const fits = (node: Node, value: unknown): boolean => issuesWithoutCode(node, value).length === 0;

function* readByEach(nodes: readonly Node[], given: unknown): Reading {
  let value = given;
  for (const node of nodes) if (reachesJsonForm(node)) value = yield { node, value };
  return value;
}

/** Reads the items or the keys' values of a container, which is copied only if some part changes. */
function* readParts<T extends Bag | unknown[]>(
  container: T,
  readPart: (part: unknown, key: string) => Reading,
): Reading<T> {
  let copy: T | undefined;
  for (const [key, part] of Object.entries(container)) {
    const reading = yield* readPart(part, key);
    if (Object.is(reading, part)) continue;
    copy ??= (Array.isArray(container) ? container.slice() : { ...container }) as T;
    setKey(copy, key, reading);
  }
  return copy ?? container;
}

function* readObject(node: ObjectNode, value: Bag): Reading {
  const reading = yield* readParts(value, (part, key) => readByEach(judgesOfKey(node, key), part));
  const rules = (node.dependentSchemas ?? []).filter(({ key }) => Object.hasOwn(value, key));
  return yield* readByEach(
    rules.map((rule) => rule.node),
    reading,
  );
}

function* readArray(node: ArrayNode, value: unknown[]): Reading {
  const items = yield* readParts(value, (item, key) =>
    readByEach(judgesOfItem(node, Number(key)), item),
  );
  const { contains, minContains = 1 } = node;
  if (!contains || !reachesJsonForm(contains)) return items;
  if (items.filter((item) => fits(contains, item)).length >= minContains) return items;
  return yield* readParts(items, function* (item) {
    const reading = yield { node: contains, value: item };
    return fits(contains, reading) ? reading : item;
  });
}

function* readUnion(node: UnionNode, value: unknown): Reading {
  const tag = tagOf(node);
  const named = (isObject(value) && tag?.members.get(value[tag.key])) || node.members;
  const members = named.filter((member) => isPrimitive(value) || typesOf(member) & typeOf(value));
  // A container with one member to go to need not be judged again at each of its levels.
  if (members.length === 1) return yield* readByEach(members, value);
  if (members.some((member) => fits(member, value))) return value;
  // Where none fits, a reading still spares the sender an issue about a date that was right.
  let nearest = value;
  for (const member of members) {
    const reading = yield* readByEach([member], value);
    if (Object.is(reading, value)) continue;
    if (fits(member, reading)) return reading;
    if (nearest === value) nearest = reading;
  }
  return nearest;
}

const REFUSED: Node = { kind: 'not', inner: ANY };

/** Only core knows which parts were evaluated. Made to refuse all the others, it names them. */
const refusingTheRest = /* @__PURE__ */ memoize(
  ({ inner }: UnevaluatedNode): Node => ({
    kind: 'unevaluated',
    inner,
    properties: REFUSED,
    items: REFUSED,
  }),
);

function* readUnevaluated(node: UnevaluatedNode, value: unknown): Reading {
  const reading = yield* readByEach([node.inner], value);
  if (!Array.isArray(reading) && !isPlainObject(reading)) return reading;
  const rule = Array.isArray(reading) ? node.items : node.properties;
  if (!rule || !reachesJsonForm(rule)) return reading;
  const issues = issuesWithoutCode(refusingTheRest(node), reading, Infinity);
  const rest = new Set(issues.map(({ path }) => String(path[0])));
  return yield* readParts(reading, (part, key) => readByEach(rest.has(key) ? [rule] : [], part));
}

function* readNode({ node, value }: Request): Reading {
  switch (node.kind) {
    case 'date':
      return (typeof value === 'string' && readDateTime(value)) || value;
    case 'enum': {
      const listed = listedForms(node).find(({ form }) => isEqual(form, value));
      return listed && !fits(node, value) ? copyValue(listed.value) : value;
    }
    case 'object':
      return isPlainObject(value) ? yield* readObject(node, value) : value;
    case 'array':
      return Array.isArray(value) ? yield* readArray(node, value) : value;
    case 'union':
      return yield* readUnion(node, value);
    case 'conditional': {
      const branch = fits(node.if, value) ? node.then : node.else;
      return branch ? yield* readByEach([branch], value) : value;
    }
    case 'unevaluated':
      return yield* readUnevaluated(node, value);
    case 'pipe':
      return yield* readByEach(
        changesValue(node.inner) ? [node.inner] : [node.inner, node.next],
        value,
      );
    case 'intersection':
    case 'perType':
    case 'ref':
    case 'refine':
    case 'transform':
    case 'fallback':
      return yield* readByEach(inPlaceOf(node), value);
    default:
      node satisfies ScalarNode | { kind: 'map' | 'set' | 'not' };
      return value;
  }
}

/** Data with a `Date` in place of each `date-time` text where the tree wants one. No other text is read. */
export function readJsonForms(tree: Node, data: unknown): unknown {
  if (!reachesJsonForm(tree)) return data;
  // The members of a union may lead to one part by many ways, and data may hold itself.
  const results = new Map<Node, Map<unknown, unknown>>();
  const open: { request: Request; reading: Reading }[] = [];

  function remember({ node, value }: Request, result: unknown): unknown {
    if (!isPrimitive(value)) results.set(node, (results.get(node) ?? new Map()).set(value, result));
    return result;
  }

  /** Answers a request at once, or opens a reading for it. */
  function begin(request: Request): unknown {
    const known = results.get(request.node)?.get(request.value);
    if (known !== undefined) return known;
    if (open.length < MAX_OPEN_READINGS) open.push({ request, reading: readNode(request) });
    return remember(request, request.value);
  }

  let answer = begin({ node: tree, value: data });
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const step = top.reading.next(answer);
    if (step.done) open.pop();
    answer = step.done ? remember(top.request, step.value) : begin(step.value);
  }
  return answer;
}
