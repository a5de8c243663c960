import { type Node, printSpec, type Spec } from '@plainspec/core';
import { printDraft } from '@plainspec/core/internal';
import { isApiDocument } from '../from/dialects.js';
import { pointersIn } from '../from/named.js';
import type { FromOpenApiOptions } from '../from/options.js';
import type { View } from '../from/policy.js';
import { readDraft } from '../from/read-tree.js';
import { resolvePointer } from '../from/references.js';
import { faultAt, type Site } from '../from/site.js';
import { passOver } from '../from/warnings.js';
import {
  type Endpoint,
  endpointsAt,
  endpointsOf,
  requestOf,
  responseOf,
  statusesOf,
} from './operations.js';
import type { Part } from './parts.js';
import { type Opener, openerOf, readBundle, readParts } from './read-api.js';

/** The parts of one operation. Requests have no `readOnly` fields, and responses no `writeOnly` ones. */
export interface ApiOperation {
  /** In capitals: `'POST'`. */
  readonly method: string;
  /** As the document writes it: `'/orders/{id}'`. */
  readonly route: string;
  /** The request's body. */
  readonly request?: Spec;
  /** An object with a field for each query parameter. */
  readonly query?: Spec;
  /** An object with a field for each path parameter. */
  readonly path?: Spec;
  /** An object with a field for each header. */
  readonly header?: Spec;
  /** An object with a field for each cookie. */
  readonly cookie?: Spec;
  /** The body of each response that has one, by status: `'201'`, `'4XX'` or `'default'`. */
  readonly responses: Readonly<Record<string, Spec>>;
  /** Every status that it lists, with a body or without. */
  readonly statuses: readonly string[];
}

/** What an API document describes. Each spec is read when it is first used. */
export interface ApiSpecs {
  /** Each named schema, as a spec of its own. */
  readonly schemas: Readonly<Record<string, Spec>>;
  /** By `operationId`, or else by method and path: `'GET /orders/{id}'`. */
  readonly operations: Readonly<Record<string, ApiOperation>>;
  /** One spec that has every named schema once, as a definition. Write it with `definitionsOnly`. */
  readonly bundle: Spec;
}

/** An object whose values are made on first use. */
function lazily<Key extends string, Value>(
  keys: Iterable<Key>,
  make: (key: Key) => Value,
  target: object = {},
): Record<Key, Value> {
  for (const key of keys) {
    let made: Value | undefined;
    Object.defineProperty(target, key, { enumerable: true, get: () => (made ??= make(key)) });
  }
  return target as Record<Key, Value>;
}

function schemaAt(document: Site, pointer: string): Spec {
  const site = resolvePointer(pointer, document.resource);
  if (typeof site === 'string') return passOver(document, [], site) ?? 'any';
  return printDraft(readDraft(site));
}

function operationOf(listed: Endpoint, open: Opener): ApiOperation {
  const { method, route } = listed;
  function specOf(view: View, partOf: (endpoint: Endpoint) => Part | undefined): Spec {
    const document = open(view);
    const endpoint = endpointsAt(document, route).find((one) => one.method === method) as Endpoint;
    const part = partOf(endpoint) as Part;
    return printSpec(readParts(document, [part]).get(part) as Node);
  }
  const statuses = statusesOf(listed);
  const responses = lazily(
    statuses.filter((status) => responseOf(listed, status)),
    (status) => specOf('response', (endpoint) => responseOf(endpoint, status)),
  );
  const operation = { method, route, responses, statuses };
  lazily(
    requestOf(listed).parts.keys(),
    (name) => specOf('request', (endpoint) => requestOf(endpoint).parts.get(name)),
    operation,
  );
  return operation;
}

/**
 * The named schemas and the operations of a Swagger 2 or OpenAPI 3 document, or the definitions of a
 * JSON Schema. A fault in one of them is a `ConversionError` when that one is used.
 *
 * @example
 * const { schemas, operations } = fromOpenApi(document, { lenient: true });
 * compile(schemas.Order);
 * generateMock(operations.createOrder.responses[201]);
 */
export function fromOpenApi(document: unknown, options: FromOpenApiOptions = {}): ApiSpecs {
  const open = openerOf(document, options);
  const overview = open();
  const pointers = pointersIn(overview);
  const isApi = isApiDocument(document);
  if (!isApi && pointers.size === 0) {
    const problem = 'this is no OpenAPI document, and it names no schemas';
    throw faultAt(overview, [], problem, 'fromJsonSchema reads a single schema');
  }
  const makers = {
    schemas: () =>
      lazily(pointers.keys(), (name) => schemaAt(open(), pointers.get(name) as string)),
    operations() {
      const endpoints = isApi ? endpointsOf(overview) : new Map<string, Endpoint>();
      return lazily(endpoints.keys(), (name) => operationOf(endpoints.get(name) as Endpoint, open));
    },
    bundle: () => printSpec(readBundle(open())),
  };
  return lazily(['schemas', 'operations', 'bundle'], (name) => makers[name]()) as ApiSpecs;
}
