import { describeValue } from '../errors/describe.js';
import { type Path, quote } from '../errors/issue.js';
import { SpecError } from '../errors/spec-error.js';
import { didYouMean } from '../errors/suggest.js';
import { MAX_SPEC_DEPTH } from '../limits.js';
import { soleMember } from '../tree/children.js';
import type { Definition, Node } from '../tree/nodes.js';
import { isPlainObject } from '../tree/value-types.js';
import { checkChains, checkDefault } from './check-tree.js';
import { valueFor } from './keyword-values.js';
import { isKeyword } from './keywords.js';
import { readLongForm, USE_IMPORTER } from './long-form.js';
import { impliedDefaults, nonEmpty, readObject } from './object-spec.js';
import type { Position, Reader, Scope } from './reader.js';
import { ANY } from './type-names.js';
import { type FailAt, readChoices, readTypeString } from './type-string.js';

const newScope = (definitions: Scope['definitions'], outer?: Scope): Scope => ({
  definitions,
  outer,
  read: { required: new Map(), optional: new Map(), free: new Map() },
});

/** A definition's spec, to be read after the spec that declares it: references can chain without end. */
interface Pending {
  readonly spec: unknown;
  readonly scope: Scope;
  readonly path: Path;
  readonly depth: number;
}

/** Reads a spec into a tree, and says how many specs it is made of. */
export function readSpec(
  root: unknown,
  rootPosition: Position = 'required',
  classic = false,
): { tree: Node; size: number } {
  let path: (string | number)[] = [];
  let scope = newScope(new Map());
  let depth = 0;
  let deepest = 0;
  let size = 0;
  const pending = new Map<Definition, Pending>();
  const chains: [Node, Path][] = [];
  const defaults: [Node, Path][] = [];

  const failAt = (column: number | undefined, reason: string, suggestion?: string): never => {
    // A pasted JSON Schema shows as a keyword that stands as a field and holds no spec.
    const last = path.findLast((key) => typeof key === 'string');
    const pasted = last && !path.includes('$') && (isKeyword(last) || last === '$ref');
    const hint = pasted && !/did you|fromJson/.test(suggestion ?? '') ? USE_IMPORTER : suggestion;
    throw new SpecError(reason, path, { column, suggestion: hint });
  };

  function refer(name: string, column: number): Node {
    const known: string[] = [];
    for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
      const definition = inner.definitions.get(name);
      if (definition) return { kind: 'ref', definition };
    }
    for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
      for (const other of inner.definitions.keys()) known.push(`#${other}`);
    }
    return failAt(column, `no defs has ${quote(name)}`, didYouMean(`#${name}`, known));
  }

  function readText(text: string, position: Position): Node {
    const values = readChoices(text, failAt as FailAt);
    if (values) {
      if (position !== 'optional') return { kind: 'enum', values };
      const filler = { value: values[0] };
      impliedDefaults.add(filler);
      return { kind: 'enum', values, default: filler };
    }
    const node = readTypeString(text, refer, failAt);
    return position === 'required' && /^\s*(object|array)\s*$/i.test(text)
      ? nonEmpty(node, reader)
      : node;
  }

  function readContainer(spec: object, position: Position): Node {
    if (Array.isArray(spec)) {
      if (spec.length > 1)
        reader.fail('an array holds one spec, that of its items', 'use union(…) or tuple(…)');
      return readArray(spec, 0, position);
    }
    const long = readLongForm(spec, classic ? null : reader.fail);
    if (!long) return readObject(spec as Record<string, unknown>, position, reader);
    const { spec: short, default: filler } = long;
    const node =
      typeof short === 'string'
        ? reader.child(short, 'free', 'type')
        : Array.isArray(short)
          ? readArray(short, 'items', position)
          : reader.at('properties', () => readContainer(short as object, position));
    if (!filler) return node;
    const value = reader.at('default', () => valueFor(node, filler.value, reader));
    // A required position never fills its default, and the non-empty rule would refuse an empty one.
    const unfillable =
      position === 'required' &&
      typeof short !== 'string' &&
      /^(\[]|\{})$/.test(JSON.stringify(filler.value));
    return unfillable ? node : { ...node, default: { value } };
  }

  function readArray(spec: unknown[], key: string | number, position: Position): Node {
    const items = spec.length > 0 && reader.child(spec[0], 'required', key);
    const node: Node = { kind: 'array', ...(items && { items }) };
    return position === 'required' ? nonEmpty(node, reader) : node;
  }

  function reach(level: number): void {
    if (level > MAX_SPEC_DEPTH) {
      path.length = Math.min(path.length, 8);
      throw new SpecError(`the spec is nested more than ${MAX_SPEC_DEPTH} deep`, path, {
        suggestion: 'for recursion, use defs and #Name',
      });
    }
    deepest = Math.max(deepest, level);
  }

  function read(spec: unknown, position: Position): Node {
    size++;
    if (spec === null) return ANY;
    const known = scope.read[position].get(spec);
    if (known) {
      reach(depth + known.height);
      return known.node;
    }
    const before = deepest;
    deepest = depth;
    let node: Node;
    if (typeof spec === 'string') node = readText(spec, position);
    else if (Array.isArray(spec) || isPlainObject(spec)) {
      if (
        '~standard' in spec &&
        typeof (spec['~standard'] as { validate?: unknown })?.validate === 'function'
      )
        refuse(spec);
      reach(++depth);
      node = readContainer(spec, position);
      depth--;
    } else node = refuse(spec);
    const wraps = node.kind === 'ref' || 'inner' in node || soleMember(node);
    if (node.default || (wraps && position === 'optional')) defaults.push([node, [...path]]);
    scope.read[position].set(spec, { node, height: deepest - depth });
    deepest = Math.max(before, deepest);
    return node;
  }

  function refuse(spec: unknown): never {
    const foreign =
      typeof spec === 'object' &&
      spec &&
      ('~standard' in spec || '_def' in spec || 'refiner' in spec);
    const hint = foreign ? "use fromZod, fromSuperstruct, or a compiled spec's .spec" : undefined;
    const found =
      typeof spec === 'object' ? 'an instance of a class or a schema' : describeValue(spec);
    return reader.fail(`expected a type string, an array or a plain object, found ${found}`, hint);
  }

  const reader: Reader = {
    classic,
    fail: (reason, suggestion) => failAt(undefined, reason, suggestion),
    child(spec, position, key) {
      if (key !== undefined) path.push(key);
      const node = read(spec, position);
      if (key !== undefined) path.pop();
      return node;
    },
    at(key, readPart) {
      path.push(key);
      const part = readPart();
      path.pop();
      return part;
    },
    within(defs, readPart) {
      const outer = scope;
      const definitions = new Map<string, Definition>();
      scope = newScope(definitions, outer);
      for (const [name, spec] of Object.entries(defs)) {
        const definition = { name, node: undefined as unknown as Node };
        definitions.set(name, definition);
        pending.set(definition, { spec, scope, depth, path: [...path, '$', 'defs', name] });
      }
      const part = readPart([...definitions.values()]);
      scope = outer;
      return part;
    },
    resolve(definition) {
      const job = pending.get(definition);
      if (job) {
        pending.delete(definition);
        const before = [path, scope, depth] as const;
        [path, scope, depth] = [[...job.path], job.scope, Math.max(depth, job.depth)];
        const node =
          typeof job.spec === 'boolean'
            ? ({ kind: job.spec ? 'any' : 'never' } as const)
            : read(job.spec, 'free');
        (definition as { node: Node }).node = node;
        chains.push([node, job.path]);
        [path, scope, depth] = before;
      }
      return definition.node;
    },
  };

  const tree = read(root, rootPosition);
  for (const definition of pending.keys()) reader.resolve(definition);
  checkChains([...chains, [tree, []]]);
  for (const [node, place] of defaults) checkDefault(node, place);
  return { tree, size };
}
