import type { Definition, Node } from '@plainspec/core';
import { checkOptions } from '@plainspec/core/internal';
import { isApiDocument } from '../from/dialects.js';
import { namedIn } from '../from/named.js';
import { openDocument } from '../from/open.js';
import { type FromOpenApiOptions, OPTIONS, policyOf } from '../from/options.js';
import type { View } from '../from/policy.js';
import { readTrees } from '../from/read-tree.js';
import type { Site } from '../from/site.js';
import { passOver } from '../from/warnings.js';
import { schemasElsewhere } from './elsewhere.js';
import {
  type Endpoint,
  endpointsOf,
  type RequestPart,
  requestOf,
  responseOf,
  statusesOf,
} from './operations.js';
import { buildEach, type Part } from './parts.js';
import { stylesOf, type Wire, wireOf } from './wire.js';

/**
 * Opens the document afresh, in the caller's view unless another is given. A reading leaves marks on
 * its sites, and one result must not depend on which others were asked for before.
 */
export type Opener = (view?: View) => Site;

export function openerOf(document: unknown, options: FromOpenApiOptions): Opener {
  checkOptions(options, OPTIONS);
  const policy = policyOf(options);
  return (view = policy.view) => openDocument(document, options, { ...policy, view });
}

/** One tree with a definition for every schema that the document names, or has in another file. */
export function readBundle(document: Site): Node {
  const named = [...namedIn(document)].flatMap(([name, site]) =>
    typeof site === 'string' ? (passOver(document, [], site) ?? []) : [{ name, site }],
  );
  const isApi = isApiDocument(document.schema);
  const declared = [...named.map(({ site }) => site), ...(isApi ? schemasElsewhere(document) : [])];
  const own = isApi ? [] : [document];
  const { nodes, definitions } = readTrees({
    home: document,
    roots: [...declared, ...own],
    declared,
  });
  // A schema that stands under two names, as by a YAML alias, is read once.
  const given = new Set(definitions.map(({ name }) => name));
  const synonyms = named.flatMap(({ name }, at): Definition[] =>
    given.has(name) ? [] : [{ name, node: nodes[at] as Node }],
  );
  const root = nodes[declared.length] ?? { kind: 'any' };
  return declared.length > 0 ? { ...root, definitions: [...definitions, ...synonyms] } : root;
}

/** The node of each part. They share the definitions that they use. */
export function readParts(document: Site, parts: readonly Part[]): Map<Part, Node> {
  const roots = parts.flatMap(({ sites }) => sites);
  const built = buildEach(parts, readTrees({ home: document, roots, declared: [] }).nodes);
  return new Map(parts.map((part, at) => [part, built[at] as Node]));
}

/** An operation's parts as trees, each in its view. */
export interface OperationTrees extends Readonly<Partial<Record<RequestPart, Node>>> {
  readonly name: string;
  readonly method: string;
  readonly route: string;
  /** Whether a request without a body is wrong. */
  readonly needsBody: boolean;
  /** By status. One without a body has no tree. */
  readonly responses: ReadonlyMap<string, Node | undefined>;
  readonly wire: Wire;
}

function readRequests(document: Site, endpoints: readonly Endpoint[]) {
  const requests = endpoints.map(requestOf);
  const trees = readParts(
    document,
    requests.flatMap(({ parts }) => [...parts.values()]),
  );
  return requests.map(({ parts, needsBody }) => ({
    ...Object.fromEntries([...parts].map(([name, part]) => [name, trees.get(part)])),
    needsBody,
  }));
}

function readResponses(document: Site): OperationTrees['responses'][] {
  const bodies = [...endpointsOf(document).values()].map((endpoint) =>
    statusesOf(endpoint).map((status) => ({ status, part: responseOf(endpoint, status) })),
  );
  const trees = readParts(
    document,
    bodies.flat().flatMap(({ part }) => part ?? []),
  );
  return bodies.map(
    (own) => new Map(own.map(({ status, part }) => [status, part && trees.get(part)])),
  );
}

/** Reads every operation. All requests share their definitions, and so do all responses. */
export function readOperations(given: unknown, options: FromOpenApiOptions = {}): OperationTrees[] {
  const open = openerOf(given, options);
  const document = open('request');
  const endpoints = endpointsOf(document);
  const requests = readRequests(document, [...endpoints.values()]);
  const responses = readResponses(open('response'));
  return [...endpoints].map(([name, endpoint], at) => ({
    name,
    method: endpoint.method,
    route: endpoint.route,
    wire: wireOf(endpoint, document),
    needsBody: false,
    ...requests[at],
    responses: responses[at] ?? new Map(),
  }));
}

/** How the parameters of one operation are spelt. */
export function readStyles(
  given: unknown,
  options: FromOpenApiOptions,
  name: string,
): Wire['styles'] {
  return stylesOf(endpointsOf(openerOf(given, options)()).get(name) as Endpoint);
}
