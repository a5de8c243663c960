import type { Site } from '../from/site.js';
import { passOver, warnAt } from '../from/warnings.js';
import { fieldsOf, keysOf, objectAt } from './objects.js';
import { bodyPart, type Parameter, type Part, parametersPart, schemaPart } from './parts.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** One method of one path. */
export interface Endpoint {
  /** In capitals. */
  readonly method: string;
  readonly route: string;
  readonly pathItem: Site;
  readonly operation: Site;
}

/** The endpoints of one path. */
export function endpointsAt(document: Site, route: string): Endpoint[] {
  const paths = objectAt(document, ['paths']);
  const pathItem = paths && objectAt(paths, [route]);
  if (!pathItem) return [];
  return keysOf(pathItem).flatMap((key) => {
    const operation = METHODS.includes(key) && objectAt(pathItem, [key]);
    return operation ? [{ method: key.toUpperCase(), route, pathItem, operation }] : [];
  });
}

/** Every endpoint, under its `operationId`, or else under its method and path. */
export function endpointsOf(document: Site): Map<string, Endpoint> {
  const paths = objectAt(document, ['paths']);
  const named = new Map<string, Endpoint>();
  for (const endpoint of paths ? keysOf(paths).flatMap((key) => endpointsAt(document, key)) : []) {
    const { method, route, operation } = endpoint;
    const { operationId: id } = fieldsOf(operation);
    const address = `${method} ${route}`;
    const isTaken = typeof id === 'string' && named.has(id);
    if (isTaken) {
      const message = `another operation is named ${id}, so this is ${address} until it is renamed`;
      warnAt(operation, ['operationId'], 'malformed', message);
    }
    named.set(typeof id === 'string' && id && !isTaken ? id : address, endpoint);
  }
  return named;
}

const PLACES = ['query', 'path', 'header', 'cookie'] as const;
const SWAGGER_PLACES = ['body', 'formData'];

function parametersIn(holder: Site): Parameter[] {
  const listed = fieldsOf(holder).parameters ?? [];
  if (!Array.isArray(listed)) return passOver(holder, ['parameters'], 'expected an array') ?? [];
  return listed.flatMap((_, index): Parameter[] => {
    const site = objectAt(holder, ['parameters', index]);
    if (!site) return [];
    const { name, in: place, required } = fieldsOf(site);
    // YAML reads a name such as 404 as a number.
    const isNamed = typeof name === 'string' || typeof name === 'number';
    if (!isNamed) return passOver(site, [], 'a parameter needs a name') ?? [];
    if (typeof place !== 'string' || ![...PLACES, ...SWAGGER_PLACES].includes(place)) {
      return passOver(site, ['in'], `in must be one of ${PLACES.join(', ')}`) ?? [];
    }
    if (required !== undefined && typeof required !== 'boolean' && place !== 'path') {
      warnAt(site, ['required'], 'other-type', 'required is ignored; write true or false');
    }
    return [
      { name: `${name}`, in: place, isRequired: required === true || place === 'path', site },
    ];
  });
}

/** An operation's own parameter replaces the path's one of that name and place. */
export function parametersOf({ pathItem, operation }: Endpoint): Parameter[] {
  const all = [...parametersIn(pathItem), ...parametersIn(operation)];
  const identityOf = ({ name, in: place }: Parameter): string =>
    place === 'body' ? place : `${place} ${place === 'header' ? name.toLowerCase() : name}`;
  return [...new Map(all.map((parameter) => [identityOf(parameter), parameter])).values()];
}

/** The body, and the parameters of each place. */
export type RequestPart = 'request' | (typeof PLACES)[number];

export interface Request {
  readonly parts: ReadonlyMap<RequestPart, Part>;
  /** Whether a request without a body is wrong. */
  readonly needsBody: boolean;
}

function bodyOf({ operation }: Endpoint, parameters: readonly Parameter[]) {
  const body = objectAt(operation, ['requestBody']);
  if (body)
    return {
      part: bodyPart(body, operation, ['requestBody']),
      isRequired: fieldsOf(body).required === true,
    };
  const whole = parameters.find((parameter) => parameter.in === 'body');
  if (whole) return { part: schemaPart(whole.site), isRequired: whole.isRequired };
  const fields = parameters.filter((parameter) => parameter.in === 'formData');
  return { part: parametersPart(fields), isRequired: fields.some((field) => field.isRequired) };
}

export function requestOf(endpoint: Endpoint): Request {
  const parameters = parametersOf(endpoint);
  const body = bodyOf(endpoint, parameters);
  const parts = new Map<RequestPart, Part>(body.part && [['request', body.part]]);
  for (const place of PLACES) {
    const part = parametersPart(parameters.filter((parameter) => parameter.in === place));
    if (part) parts.set(place, part);
  }
  return { parts, needsBody: body.isRequired };
}

export function statusesOf({ operation }: Endpoint): string[] {
  const responses = objectAt(operation, ['responses']);
  return responses ? keysOf(responses) : [];
}

export function responseAt({ operation }: Endpoint, status: string): Site | undefined {
  const responses = objectAt(operation, ['responses']);
  return responses && objectAt(responses, [status]);
}

/** The body of a response, if it has one. */
export function responseOf(endpoint: Endpoint, status: string): Part | undefined {
  const response = responseAt(endpoint, status);
  return response && bodyPart(response, endpoint.operation, ['responses', status]);
}
