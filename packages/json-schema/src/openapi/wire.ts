import { isObject } from '@plainspec/core/internal';
import type { Site } from '../from/site.js';
import { isNames } from '../keywords.js';
import { fieldsOf, objectAt } from './objects.js';
import { type Endpoint, parametersOf, responseAt, statusesOf } from './operations.js';
import type { Parameter } from './parts.js';

/** What a client and a server must agree on besides the schemas. */
export interface Wire {
  /** Those of the `request` and of each status, in lower case and without parameters. */
  readonly mediaTypes: ReadonlyMap<string, readonly string[]>;
  /** How a list or an object is spelt, by the parameter's place and name: `query ids`. */
  readonly styles: ReadonlyMap<string, string>;
  /** Each way to be let in, as all that it takes. An open operation has one that takes nothing. */
  readonly credentials: readonly (readonly string[])[];
}

function typesIn(holder: Site | undefined, swaggerTypes: unknown): string[] {
  const content = holder && objectAt(holder, ['content']);
  const types = content ? Object.keys(fieldsOf(content)) : swaggerTypes;
  return isNames(types) ? types.map((type) => type.replace(/\s*;.*/, '').toLowerCase()) : [];
}

function mediaTypesOf(endpoint: Endpoint, document: Site): Wire['mediaTypes'] {
  const { consumes, produces } = { ...fieldsOf(document), ...fieldsOf(endpoint.operation) };
  const responses = statusesOf(endpoint).map(
    (status) => [status, typesIn(responseAt(endpoint, status), produces)] as const,
  );
  const request = typesIn(objectAt(endpoint.operation, ['requestBody']), consumes);
  return new Map([['request', request], ...responses]);
}

/** Swagger's `collectionFormat`s that are not the usual style of their place. */
const SWAGGER_STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

function styleOf({ site, in: place }: Parameter): string {
  const { type, collectionFormat, ...fields } = fieldsOf(site);
  const usual = place === 'path' || place === 'header' ? 'simple' : 'form';
  const style = fields.style ?? SWAGGER_STYLES.get(`${collectionFormat}`) ?? usual;
  const isSwagger = type !== undefined;
  const explodes = fields.explode ?? (isSwagger ? collectionFormat === 'multi' : style === 'form');
  return explodes && style !== 'deepObject' ? `${style}, exploded` : `${style}`;
}

export const stylesOf = (endpoint: Endpoint): Wire['styles'] =>
  new Map(parametersOf(endpoint).map((one) => [`${one.in} ${one.name}`, styleOf(one)]));

/** A scheme as a client meets it. Its name is only the document's own. */
function describeScheme(document: Site, name: string): string {
  const site =
    objectAt(document, ['components', 'securitySchemes', name]) ??
    objectAt(document, ['securityDefinitions', name]);
  const { type = name, scheme, in: place, name: key } = site ? fieldsOf(site) : {};
  if (type === 'apiKey') return `the ${place} key ${`${key}`.toLowerCase()}`;
  return `${scheme ?? type}`.toLowerCase();
}

function credentialsOf({ operation }: Endpoint, document: Site): Wire['credentials'] {
  const listed = fieldsOf(operation).security ?? fieldsOf(document).security;
  const ways = (Array.isArray(listed) ? listed : [])
    .filter(isObject)
    .map((way) =>
      Object.entries(way).flatMap(([name, scopes]) => [
        describeScheme(document, name),
        ...(isNames(scopes) ? scopes.map((scope) => `the scope ${scope}`) : []),
      ]),
    );
  return ways.length > 0 ? ways : [[]];
}

export function wireOf(endpoint: Endpoint, document: Site): Wire {
  return {
    mediaTypes: mediaTypesOf(endpoint, document),
    styles: stylesOf(endpoint),
    credentials: credentialsOf(endpoint, document),
  };
}
