import { isObject, reachable } from '@plainspec/core/internal';
import { indexed } from '../from/catalog.js';
import { referredBy } from '../from/neighbours.js';
import type { Site } from '../from/site.js';
import { fieldsOf } from './objects.js';
import { endpointsOf, requestOf, responseOf, statusesOf } from './operations.js';

const valuesIn = (value: unknown): unknown[] =>
  Object.values(Object(value)).filter((inner) => typeof inner === 'object');

const leavesFile = (value: unknown): boolean =>
  isObject(value) && typeof value.$ref === 'string' && !value.$ref.startsWith('#');

function isSplit(document: Site): boolean {
  const { paths, components, parameters, responses } = fieldsOf(document);
  const shared = { ...Object(components), schemas: undefined };
  return [...reachable<unknown>([paths, shared, parameters, responses], valuesIn)].some(leavesFile);
}

/** The schemas in other files that the operations refer to. A split document need not list them. */
export function schemasElsewhere(document: Site): Site[] {
  if (!isSplit(document)) return [];
  const parts = [...endpointsOf(document).values()].flatMap((endpoint) => [
    ...requestOf(endpoint).parts.values(),
    ...statusesOf(endpoint).flatMap((status) => responseOf(endpoint, status) ?? []),
  ]);
  const written = reachable(
    parts.flatMap(({ sites }) => sites),
    (site) => indexed(site).children,
  );
  const targets = new Set([...written].flatMap(referredBy));
  return [...targets].filter(({ resource }) => resource.document !== document.resource.document);
}
