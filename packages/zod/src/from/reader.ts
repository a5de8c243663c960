import { ConversionError, type Node } from '@plainspec/core';
import { delegatesOf, reachable } from '@plainspec/core/internal';

/** What reading one schema needs from the walk over all of them. */
export interface Reader {
  /** A schema that judges the same value. */
  read(schema: unknown): Node;
  /** A schema that judges a part of the value. */
  part(key: string | number, schema: unknown): Node;
  /** Calls a getter of the source once, since it may build a new schema each time. */
  resolve<T>(getter: () => T): T;
  fail(reason: string): never;
}

export interface Dialect {
  nodeOf(schema: object, reader: Reader): Node;
  /** The name that the user gave the schema. */
  idOf(schema: object): string | undefined;
  /** For a schema that may make its parts on demand, a text that all from the same code share. */
  signatureOf(schema: object): string | undefined;
  /** A node that leaves verdict and output to the schema itself. */
  asCode(schema: object): Node;
}

const MAX_NESTING = 256;
/** Wrappers add no nesting, but they too use the stack. */
const MAX_CALLS = 4 * MAX_NESTING;
/** A reused schema of more parts than this becomes a definition, so that sharing is never expanded. */
const LARGE = 40;

/** Ends a walk that has gone too deep, among schemas that repeat. */
class Endless {
  constructor(readonly signature: string) {}
}

/** So many alike, each inside the last, are taken for the work of one recursive function. */
const MANY_REPEATS = 8;

/** The outermost signature that repeats so often. */
const repeatedAmong = (signatures: readonly string[]): string | undefined =>
  signatures.find((one) => signatures.filter((other) => other === one).length >= MANY_REPEATS);

interface Entry {
  /** For its definition, should it need one. */
  readonly name: string;
  node?: Node;
  definition?: { name: string; node?: Node };
  size: number;
}

/** Reads a graph of schemas. Recursive, named and large shared ones become definitions. */
export function readGraph(root: unknown, dialectOf: (schema: unknown) => Dialect | string): Node {
  const resolved = new Map<unknown, unknown>();
  const shared = new Set<unknown>();
  const endless = new Set<string>();

  function walk(): Node {
    const entries = new Map<unknown, Entry>();
    const path: (string | number)[] = [];
    /** The signatures of the schemas that are being read. */
    const around: string[] = [];
    let calls = 0;
    let size = 0;

    function refer(entry: Entry): Node {
      entry.definition ??= { name: entry.name };
      return { kind: 'ref', definition: entry.definition } as Node;
    }

    function read(schema: unknown): Node {
      const known = entries.get(schema);
      if (known && !known.node) return refer(known);
      if (known?.node) {
        if (known.size > LARGE) shared.add(schema);
        else size += known.size;
        return known.node;
      }
      const dialect = dialectOf(schema);
      if (typeof dialect === 'string') return reader.fail(dialect);
      const signature = dialect.signatureOf(schema as object);
      if (signature !== undefined && endless.has(signature) && around.includes(signature)) {
        return dialect.asCode(schema as object);
      }
      if (++calls > MAX_CALLS || path.length > MAX_NESTING) {
        const repeated = repeatedAmong(around);
        if (repeated !== undefined) throw new Endless(repeated);
        reader.fail(`the schema is nested more than ${MAX_NESTING} deep`);
      }
      const id = dialect.idOf(schema as object);
      const entry: Entry = { name: id ?? nameFrom(path), size: 0 };
      entries.set(schema, entry);
      if (id !== undefined || shared.has(schema)) refer(entry);
      const before = size++;
      if (signature !== undefined) around.push(signature);
      const node = dialect.nodeOf(schema as object, reader);
      if (signature !== undefined) around.pop();
      calls--;
      if (entry.definition) entry.definition.node = node;
      else entry.size = size - before;
      if (entry.definition && loopsInPlace(node))
        reader.fail('the schema refers to itself without consuming any data');
      entry.node = entry.definition ? refer(entry) : node;
      return entry.node;
    }

    const reader: Reader = {
      read,
      part(key, schema) {
        path.push(key);
        const node = read(schema);
        path.pop();
        return node;
      },
      resolve<T>(getter: () => T): T {
        if (!resolved.has(getter)) resolved.set(getter, getter());
        return resolved.get(getter) as T;
      },
      fail(reason) {
        throw new ConversionError([{ path: [...path], reason }]);
      },
    };
    return read(root);
  }

  /** A function that calls itself makes new schemas without end. They stay code from the second on. */
  function walkToTheEnd(): Node {
    for (;;) {
      try {
        return walk();
      } catch (error) {
        if (!(error instanceof Endless)) throw error;
        endless.add(error.signature);
        shared.clear();
      }
    }
  }

  const first = walkToTheEnd();
  // Only a whole walk shows what is shared.
  return shared.size > 0 ? walkToTheEnd() : first;
}

/** Leaves out the targets of the definitions that are still being read, which have no node yet. */
export const finished = (nodes: readonly (Node | undefined)[]): Node[] =>
  nodes.filter((node) => !!node);

/** Whether the node hands its own input back to itself. Nothing may follow references round such a loop. */
function loopsInPlace(root: Node): boolean {
  const nodes = [...reachable([root], (node) => finished(delegatesOf(node)))];
  return nodes.some((node) => node.kind === 'ref' && node.definition.node === root);
}

/** A name for a definition, after the last key that can be one. */
export function nameFrom(path: readonly (string | number)[]): string {
  const key = path.findLast((one) => typeof one === 'string' && /^[a-z]\w*$/i.test(one));
  return typeof key === 'string' ? key.charAt(0).toUpperCase() + key.slice(1) : 'Node';
}
