import { describeValue } from '../errors/describe.js';
import { type Path, quote } from '../errors/issue.js';
import { SpecError } from '../errors/spec-error.js';
import { didYouMean } from '../errors/suggest.js';
import { MAX_SPEC_DEPTH } from '../limits.js';
import { soleMember } from '../tree/children.js';
import { ANY } from '../tree/constants.js';
import type { Definition, Node } from '../tree/nodes.js';
import { isPlainObject } from '../values/objects.js';
import { checkChains, checkDefault } from './check-tree.js';
import { uncompiled } from './compiled.js';
import { foreignSchema } from './foreign.js';
import { spec as readKeywordSpec, valueFor } from './keyword-values.js';
import { isKeyword } from './keywords.js';
import { readLongForm, USE_IMPORTER } from './long-form.js';
import { impliedDefaults, nonEmpty, readObject } from './object-spec.js';
import type { Fail, Position, Reader } from './reader.js';
import { nodeNamed } from './type-names.js';
import { readChoices, readTypeString } from './type-string.js';

/** The `defs` in force. */
interface Scope {
  /** By name. Those of the scopes around it are inherited. */
  readonly definitions: Record<string, Definition>;
  /** What was read here already, so that a spec used in many places is read once. */
  readonly read: Record<Position, Map<unknown, { node: Node; height: number }>>;
}

const newScope = (outer?: Scope): Scope => ({
  definitions: Object.create(outer?.definitions ?? null),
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
  {
    rootPosition = 'required',
    classic = false,
  }: { rootPosition?: Position; classic?: boolean } = {},
): { tree: Node; size: number } {
  let path: (string | number)[] = [];
  let scope = newScope();
  let depth = 0;
  let deepest = 0;
  let size = 0;
  const pending = new Map<Definition, Pending>();
  const chains: [Node, Path][] = [];
  const laterChecks: [check: (path: Path) => void, path: Path][] = [];

  const fail: Fail = (reason, suggestion, column) => {
    // A pasted JSON Schema shows as a keyword that stands as a field and holds no spec.
    const last = path.findLast((key) => typeof key === 'string');
    const pasted = last && !path.includes('$') && (isKeyword(last) || last === '$ref');
    const hint =
      pasted && !/did you|with from|fromJson|on the key/.test(suggestion ?? '')
        ? USE_IMPORTER
        : suggestion;
    throw new SpecError(reason, path, { column, suggestion: hint });
  };

  function refer(name: string, column: number): Node {
    const definition = scope.definitions[name];
    if (definition) return { kind: 'ref', definition };
    const known: string[] = [];
    for (const other in scope.definitions) known.push(`#${other}`);
    return fail(`no defs has ${quote(name)}`, didYouMean(`#${name}`, known), column);
  }

  function readText(text: string, position: Position): Node {
    const values = readChoices(text, fail);
    if (values) {
      if (position !== 'optional') return { kind: 'enum', values };
      const filler = { value: values[0] };
      impliedDefaults.add(filler);
      return { kind: 'enum', values, default: filler };
    }
    const name = text.trim().toLowerCase();
    // A bare name is the commonest spec, and needs no parser.
    const node = nodeNamed(name) ?? readTypeString(text, refer, fail);
    return position === 'required' && name === node.kind ? nonEmpty(node, reader) : node;
  }

  function readContainer(spec: object, position: Position): Node {
    if (Array.isArray(spec)) {
      if (spec.length > 1)
        fail('an array holds one spec, that of its items', 'use union(…) or tuple(…)');
      return readArray(spec, 0, position);
    }
    const long = readLongForm(spec, classic ? null : fail);
    if (!long) return readObject(spec as Record<string, unknown>, position, reader);
    const { spec: short, default: filler } = long;
    const node = readShortForm(short, position);
    if (!filler) return node;
    const value = reader.at('default', () => valueFor(node, filler.value, reader));
    // A required position never fills its default, and the non-empty rule would refuse an empty one.
    const unfillable =
      position === 'required' &&
      typeof short !== 'string' &&
      ['[]', '{}'].includes(JSON.stringify(filler.value));
    return unfillable ? node : { ...node, default: { value } };
  }

  /** Reads what a long form stands for, with the long form's keys in the path of an error. */
  function readShortForm(short: unknown, position: Position): Node {
    if (typeof short === 'string') return reader.child(short, 'free', 'type');
    if (Array.isArray(short)) return readArray(short, 'items', position);
    return reader.at('properties', () => readContainer(short as object, position));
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

  function read(given: unknown, position: Position): Node {
    const spec = uncompiled(given);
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
      if (foreignSchema(spec)) refuse(spec);
      reach(++depth);
      node = readContainer(spec, position);
      depth--;
    } else node = refuse(spec);
    const wraps = node.kind === 'ref' || 'inner' in node || soleMember(node);
    if (node.default || (wraps && position === 'optional'))
      reader.checkLater((place) => checkDefault(node, place));
    scope.read[position].set(spec, { node, height: deepest - depth });
    deepest = Math.max(before, deepest);
    return node;
  }

  function refuse(spec: unknown): never {
    const foreign = foreignSchema(spec);
    const found =
      foreign?.found ?? (typeof spec === 'object' ? 'an instance of a class' : describeValue(spec));
    return fail(
      `expected a type string, an array or a plain object, found ${found}`,
      foreign?.advice,
    );
  }

  const reader: Reader = {
    classic,
    fail,
    checkLater: (check) => void laterChecks.push([check, [...path]]),
    child: (spec, position, key) =>
      key === undefined ? read(spec, position) : reader.at(key, () => read(spec, position)),
    at(key, readPart, given) {
      path.push(key);
      const part = readPart(given as never, reader);
      path.pop();
      return part;
    },
    within(defs, readPart) {
      const outer = scope;
      scope = newScope(outer);
      const part = readPart(
        Object.entries(defs).map(([name, spec]) => {
          const definition = { name, node: undefined as unknown as Node };
          scope.definitions[name] = definition;
          pending.set(definition, { spec, scope, depth, path: [...path, '$', 'defs', name] });
          return definition;
        }),
      );
      scope = outer;
      return part;
    },
    resolve(definition) {
      const job = pending.get(definition);
      if (job) {
        pending.delete(definition);
        const before = [path, scope, depth] as const;
        [path, scope, depth] = [[...job.path], job.scope, Math.max(depth, job.depth)];
        const node = readKeywordSpec(job.spec, reader);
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
  for (const [check, place] of laterChecks) check(place);
  return { tree, size };
}
