import { type Node, parseSpec, printSpec } from '@plainspec/core';
import { typeNameFor } from '@plainspec/emit';
import { Failure } from '../failure.js';
import { nameOfFile } from './address.js';
import { type Export, schemaExports } from './exports.js';
import { type ExportedTree, joinExports, onlyHolds } from './join-exports.js';
import { type Chosen, readValue } from './load.js';
import { isModule, kindOf, labelOf, type Origin } from './origin.js';

export interface Bundle extends Chosen {
  /** Whether the root says nothing, and is only there to list the definitions. */
  readonly definitionsOnly?: boolean;
}

export interface ReadExport extends ExportedTree {
  readonly isImported?: boolean;
}

async function readExport({ name, origin }: Export): Promise<ReadExport> {
  try {
    const { spec, isImported } = await readValue(origin);
    return { name, value: origin.value, tree: parseSpec(spec), isImported };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const label = labelOf(origin);
    throw new Failure(`${label}#${name}: ${error.message.replace(`${label}: `, '')}`);
  }
}

/** Every export of a module that is a schema, each converted alone. */
export async function readExports(module: Origin): Promise<ReadExport[]> {
  const read: ReadExport[] = [];
  for (const one of schemaExports(module)) read.push(await readExport(one));
  return read;
}

async function bundleOfModule(module: Origin): Promise<Bundle> {
  const exports = await readExports(module);
  if (exports.length === 0) throw new Failure(`${labelOf(module)}: exports no schema`);
  const named = exports.map((one) =>
    one.name === 'default' ? { ...one, name: typeNameFor(nameOfFile(module.file)) } : one,
  );
  const tree: Node = { kind: 'any', definitions: joinExports(named) };
  const isImported = exports.some((one) => one.isImported);
  return { spec: printSpec(tree), definitionsOnly: true, isImported };
}

/** Reads every named schema of a file into one spec, as its definitions. */
export async function readAll(origin: Origin): Promise<Bundle> {
  const label = labelOf(origin);
  if (origin.fragment !== undefined) {
    throw new Failure(`--all converts the whole of ${label}, so leave out #${origin.fragment}`);
  }
  if (isModule(origin)) return bundleOfModule(origin);
  const kind = kindOf(origin);
  const chosen =
    kind === 'openapi' || kind === 'json-schema'
      ? { spec: (await import('./json-schema.js')).importAll(origin), isImported: true }
      : await readValue(origin);
  const tree = parseSpec(chosen.spec);
  return { ...chosen, definitionsOnly: onlyHolds(tree) };
}
