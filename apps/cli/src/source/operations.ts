import { type Spec, suggest } from '@plainspec/core';
import type { ApiOperation, ApiSpecs } from '@plainspec/json-schema';
import { Failure } from '../failure.js';
import { listed, withSuggestion } from './choose.js';
import type { Chosen } from './load.js';
import { labelOf, type Origin } from './origin.js';

export const PARAMETER_PLACES = ['path', 'query', 'header', 'cookie'] as const;
export type ParameterPlace = (typeof PARAMETER_PLACES)[number];

/** The parameters of one place, and how each is spelt: `form`, `form, exploded`, `deepObject`. */
export interface Parameters {
  readonly place: ParameterPlace;
  styleOf(name: string): string | undefined;
}

/** The styles of an operation's parameters, by place and name: `query ids`. */
type StylesOf = (operation: string) => ReadonlyMap<string, string>;

const REQUEST_PARTS = ['request', ...PARAMETER_PLACES] as const;

const METHOD_AND_ROUTE = /^([a-z]+) *(\/.*)$/is;
const STATUS = /^[1-5](\d\d|XX)$/i;

export const addressOf = ({ method, route }: Pick<ApiOperation, 'method' | 'route'>): string =>
  `${method} ${route}`;

/** The name of the operation that the text means: by its id, or by its method and path. */
function findOperation(text: string, { operations }: ApiSpecs): string | undefined {
  if (Object.hasOwn(operations, text)) return text;
  const [, method, route] = METHOD_AND_ROUTE.exec(text) ?? [];
  if (!method) return undefined;
  const wanted = `${method.toUpperCase()} ${route}`;
  return Object.entries(operations).find(([, one]) => addressOf(one) === wanted)?.[0];
}

/** The part follows the last slash, since an id may hold slashes too, as GitHub's `repos/get` does. */
function split(fragment: string): { operation: string; part?: string } {
  const cut = fragment.lastIndexOf('/');
  if (cut < 0) return { operation: fragment };
  return { operation: fragment.slice(0, cut), part: fragment.slice(cut + 1) };
}

/** Whether the text after `#` is meant as an operation, and not as a schema. A schema's name wins. */
export function isOperationAddress(
  fragment: string | undefined,
  api: ApiSpecs,
  schemas: readonly string[],
): boolean {
  if (fragment !== undefined && schemas.includes(fragment)) return false;
  const operations = Object.keys(api.operations);
  if (operations.length === 0) return false;
  if (fragment === undefined || schemas.length === 0) return schemas.length === 0;
  const nearest = suggest(fragment, [...schemas, ...operations]);
  return fragment.includes('/') || (nearest !== undefined && !schemas.includes(nearest));
}

/** A name as a shell must be given it. */
const quoted = (source: string): string => (/[\s{}$]/.test(source) ? `'${source}'` : source);

const partsOf = (operation: ApiOperation): string[] => [
  ...REQUEST_PARTS.filter((part) => part in operation),
  ...Object.keys(operation.responses),
];

function whichPart(name: string, operation: ApiOperation, file: string): string {
  const parts = partsOf(operation);
  if (parts.length === 0) return `${name} has no body, no parameter and no response with a body`;
  const example = quoted(`${file}#${name}/${parts[0]}`);
  return `say which part of ${name} to use, as in ${example}. It has ${listed(parts)}.`;
}

function whichOperation(fragment: string | undefined, { operations }: ApiSpecs, file: string) {
  const names = Object.keys(operations);
  const known = `It has ${listed(names)}.`;
  if (fragment === undefined) {
    const [name = '', operation] = Object.entries(operations)[0] ?? [];
    const part = (operation && partsOf(operation)[0]) ?? 'request';
    return `say which operation to use, as in ${quoted(`${file}#${name}/${part}`)}. ${known}`;
  }
  if (/^(components|definitions|paths)\//.test(fragment)) {
    return `a pointer starts with a slash, as in ${quoted(`${file}#/${fragment}`)}`;
  }
  const { operation, part = '' } = split(fragment);
  const isPart = STATUS.test(part) || suggest(part, [...REQUEST_PARTS, 'default']) !== undefined;
  const candidates = [...names, ...Object.values(operations).map(addressOf)];
  return `has no operation ${withSuggestion(isPart ? operation : fragment, candidates)} ${known}`;
}

/** The response that describes a status: its own, else that of its range, else the default. */
export function responseFor(status: string, statuses: readonly string[]): string | undefined {
  const named = (wanted: string) => statuses.find((one) => one.toLowerCase() === wanted);
  const own = named(status.toLowerCase());
  return own ?? (STATUS.test(status) ? (named(`${status[0]}xx`) ?? named('default')) : undefined);
}

function readPart(
  name: string,
  operation: ApiOperation,
  part: string,
  origin: Origin,
  stylesOf: StylesOf,
): Chosen {
  const file = labelOf(origin);
  const refuse = (problem: string): Failure => {
    const parts = partsOf(operation);
    const known = parts.length > 0 ? ` It has ${listed(parts)}.` : '';
    return new Failure(`${file}: ${name} ${problem}${known}`);
  };
  const sent = REQUEST_PARTS.find((one) => one === part);
  const view = sent ? 'request' : 'response';
  if ((origin.options.view ?? view) !== view) {
    throw new Failure(`${file}: ${name}/${part} is always read in the ${view} view; drop --view`);
  }
  if (sent) {
    const spec = operation[sent];
    if (spec === undefined) {
      throw refuse(sent === 'request' ? 'has no request body.' : `has no ${sent} parameters.`);
    }
    const chosen = { spec, name: `${name} ${sent}` };
    if (sent === 'request') return chosen;
    const styles = stylesOf(name);
    return {
      ...chosen,
      parameters: { place: sent, styleOf: (key) => styles.get(`${sent} ${key}`) },
    };
  }
  const status = responseFor(part, operation.statuses);
  if (status === undefined) {
    const near = STATUS.test(part) ? [] : partsOf(operation);
    throw refuse(`has no ${STATUS.test(part) ? 'response' : 'part'} ${withSuggestion(part, near)}`);
  }
  if (!Object.hasOwn(operation.responses, status)) throw refuse(`answers ${status} with no body.`);
  if (status === 'default' && part.toLowerCase() !== status) {
    const note = `${file}: ${name} lists no response ${part}, so its default response is used`;
    origin.warnings.add('status', () => note);
  }
  return { spec: operation.responses[status] as Spec, name: `${name} ${part} response` };
}

/** Reads the part of an operation that follows a source's `#`, such as `createOrder/201`. */
export function choosePart(api: ApiSpecs, origin: Origin, stylesOf: StylesOf): Chosen {
  const { fragment = '' } = origin;
  const file = labelOf(origin);
  const operationNamed = (name: string) => api.operations[name] as ApiOperation;
  const { operation, part = '' } = split(fragment);
  const name = findOperation(operation, api);
  const whole = findOperation(fragment, api);
  // `GET /files/path` may be an operation, or the path parameters of `GET /files`.
  const isPart = name && part && (!whole || partsOf(operationNamed(name)).includes(part));
  if (isPart) return readPart(name, operationNamed(name), part, origin, stylesOf);
  const meant = whole ?? name;
  const problem = meant
    ? whichPart(meant, operationNamed(meant), file)
    : whichOperation(origin.fragment, api, file);
  throw new Failure(`${file}: ${problem}`);
}
