import { type Definition, type Node, parseSpec } from '@plainspec/core';
import { reachable, successorsOf } from '@plainspec/core/internal';
import { fromOpenApi } from '@plainspec/json-schema';
import { type OperationTrees, readOperations } from '@plainspec/json-schema/internal';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { type Address, findAddress } from '../source/address.js';
import { type ReadExport, readExports } from '../source/all.js';
import { listed } from '../source/choose.js';
import { chosenExport } from '../source/exports.js';
import { importing } from '../source/importing.js';
import { joinExports, onlyHolds } from '../source/join-exports.js';
import { readChosen, refuseImportOptions } from '../source/load.js';
import type { SourceOptions } from '../source/options.js';
import { isModule, kindOf, labelOf, type Origin, withOrigin } from '../source/origin.js';
import { createSummary } from '../write/summary.js';

/** What a source is compared as. */
type Content =
  | { readonly kind: 'schema'; readonly tree: Node }
  | { readonly kind: 'names'; readonly definitions: readonly Definition[] }
  | {
      readonly kind: 'api';
      readonly operations: readonly OperationTrees[];
      /** Its schemas, if it has no operations and so is a library for other documents. */
      readonly library?: Side;
    };

export type Side = Content & { readonly isImported?: boolean };

/** Both sides, of one kind. */
export type Pair = {
  [Kind in Side['kind']]: {
    readonly kind: Kind;
    readonly before: Extract<Side, { kind: Kind }>;
    readonly after: Extract<Side, { kind: Kind }>;
  };
}[Side['kind']];

const NOUNS: Readonly<Record<Side['kind'], string>> = {
  schema: 'one schema',
  names: 'a set of named schemas',
  api: 'a whole API document',
};

function readApi(origin: Origin): Side {
  const label = labelOf(origin);
  const { webhooks, 'x-webhooks': extension } = Object(origin.value);
  if (webhooks ?? extension) {
    const note = `${label}: webhooks are not compared; name the schema of a payload, as in #Name`;
    origin.warnings.add('webhooks', () => note);
  }
  const operations = importing(origin, (options) => readOperations(origin.value, options));
  if (operations.length > 0 && origin.options.view) {
    throw new Failure(`${label}: each part of an operation is read in its own view; drop --view`);
  }
  const api = { kind: 'api', operations, isImported: true } as const;
  if (operations.length > 0) return api;
  const bundle = importing(origin, (options) => fromOpenApi(origin.value, options).bundle);
  return { ...api, library: { kind: 'names', definitions: parseSpec(bundle).definitions ?? [] } };
}

/** A module's definitions that it exports, and not those that it only uses. */
function exportedOf(exports: readonly ReadExport[]): Definition[] {
  const definitions = joinExports(exports);
  const names = exports.flatMap(({ name, tree }) =>
    onlyHolds(tree) ? (tree.definitions ?? []).map((one) => one.name) : name,
  );
  return [...new Set(names)].flatMap((name) => definitions.find((one) => one.name === name) ?? []);
}

function warnOfUnused(root: Node, origin: Origin): void {
  const nodes = [...reachable([root], successorsOf)];
  const used = new Set(nodes.flatMap((node) => (node.kind === 'ref' ? node.definition : [])));
  const names = (root.definitions ?? []).filter((one) => !used.has(one)).map(({ name }) => name);
  if (names.length === 0) return;
  const note = `the root does not use, and so does not compare, ${listed(names)}; name one as in #Name`;
  origin.warnings.add('unused', () => `${labelOf(origin)}: ${note}`);
}

async function readSide(origin: Origin, { byExport }: { byExport: boolean }): Promise<Side> {
  const exports = byExport ? await readExports(origin) : [];
  if (exports.length > 0) {
    const isImported = exports.some((one) => one.isImported);
    return { kind: 'names', definitions: exportedOf(exports), isImported };
  }
  const single = isModule(origin) ? chosenExport(origin).origin : origin;
  if (single.fragment === undefined && kindOf(single) === 'openapi') return readApi(single);
  const { spec, isImported } = await readChosen(origin);
  const tree = parseSpec(spec);
  // Such a root accepts everything, so no change of its definitions would show in it.
  if (single.fragment === undefined && onlyHolds(tree)) {
    return { kind: 'names', definitions: tree.definitions ?? [], isImported };
  }
  if (single.fragment === undefined && !isModule(origin)) warnOfUnused(tree, origin);
  return { kind: 'schema', tree, isImported };
}

/** Reads the two sources of `diff`. */
export async function readPair(
  sources: readonly [before: string, after: string],
  options: SourceOptions,
  host: Host,
): Promise<Pair> {
  const first = await findAddress(sources[0], host);
  const second = await findAddress(sources[1], host);
  const byExport = [first, second].every((one) => isModule(one) && one.fragment === undefined);
  const context = { options, host, warnings: createSummary() };
  const read = (address: Address): Promise<Side> =>
    withOrigin(address, context, (origin) => readSide(origin, { byExport }));
  // A kind of warning is shown once, and best for the version that can still be edited.
  const after = await read(second);
  const before = await read(first);
  if (!before.isImported && !after.isImported) refuseImportOptions(options, labelOf(second));
  if (before.kind === 'api' && after.kind === 'api' && before.library && after.library) {
    return { kind: 'names', before: before.library, after: after.library } as Pair;
  }
  if (before.kind === after.kind) return { kind: before.kind, before, after } as Pair;
  throw new Failure(
    `${sources[0]} is ${NOUNS[before.kind]}, and ${sources[1]} is ${NOUNS[after.kind]}. ` +
      'Name one schema of each, as in file#Name.',
  );
}
