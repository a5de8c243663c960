import type { Field, Node, Path } from '@plainspec/core';
import { ANY, defined, isObject } from '@plainspec/core/internal';
import { addSchema } from '../from/catalog.js';
import type { Site } from '../from/site.js';
import { passOver } from '../from/warnings.js';
import { isSchema, NOT_A_SCHEMA, type SchemaObject } from '../keywords.js';
import { warnIfSchema, warnOfKeywordsBeside } from './misplaced.js';
import { fieldsOf, objectAt } from './objects.js';

/** A body, or the parameters of one place: its schemas, and how their nodes make one. */
export interface Part {
  readonly sites: readonly Site[];
  build(nodes: readonly Node[]): Node;
}

const ANYTHING: Part = { sites: [], build: () => ANY };

/** The node of each part, given the nodes of all their sites in order. */
export function buildEach(parts: readonly Part[], nodes: readonly Node[]): Node[] {
  let end = 0;
  return parts.map(({ sites, build }) => {
    end += sites.length;
    return build(nodes.slice(end - sites.length, end));
  });
}

/** Swagger allows `type: file` for a whole response and for a form's field, and nowhere else. */
function partOf(schema: SchemaObject | boolean, parent: Site, keys: readonly string[]): Part {
  const isFile = isObject(schema) && schema.type === 'file';
  const read = isFile ? { ...schema, type: 'string', format: 'binary' } : schema;
  return { sites: [addSchema(read, parent, keys)], build: ([node]) => node as Node };
}

/** The `schema` of a media type, a parameter or a Swagger response. */
export function schemaPart(holder: Site): Part | undefined {
  const { schema } = fieldsOf(holder);
  if (schema === undefined) return undefined;
  if (isSchema(schema)) return partOf(schema, holder, ['schema']);
  return passOver(holder, ['schema'], NOT_A_SCHEMA) ?? ANYTHING;
}

/** Of several media types, the one that is nearest to JSON counts. */
const MEDIA_TYPES = [/^application\/json\s*(;|$)/i, /[/+]json\b/i, /form-(data|urlencoded)/i, /^/];

export function contentPart(holder: Site): Part | undefined {
  const content = objectAt(holder, ['content']);
  const types = content ? Object.keys(fieldsOf(content)) : [];
  if (!content || types.length === 0) return undefined;
  for (const type of MEDIA_TYPES.flatMap((kind) => types.filter((one) => kind.test(one)))) {
    const media = objectAt(content, [type]);
    const part = media && schemaPart(media);
    if (part) return part;
    const cure = type.includes('/') ? 'put it under schema' : 'content needs a media type first';
    if (media) warnIfSchema(media, content, [type], cure);
  }
  return ANYTHING;
}

/** The body of the request or the response at `keys`, if it has one. */
export function bodyPart(body: Site, parent: Site, keys: Path): Part | undefined {
  const part = contentPart(body) ?? schemaPart(body);
  if (part) return part;
  const cure = 'put it under schema, which in OpenAPI 3 stands under content and a media type';
  return warnIfSchema(body, parent, keys, cure) ? ANYTHING : undefined;
}

export interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly isRequired: boolean;
  readonly site: Site;
}

/** Swagger writes a parameter's keywords among these fields of its own. */
const OWN_FIELDS = ['name', 'in', 'required', 'allowEmptyValue', 'collectionFormat'];

function valuePart({ site }: Parameter): Part {
  const given = schemaPart(site) ?? contentPart(site);
  if (given) {
    warnOfKeywordsBeside(site);
    return given;
  }
  const keywords = Object.entries(fieldsOf(site)).filter(([key]) => !OWN_FIELDS.includes(key));
  return partOf(Object.fromEntries(keywords), site, []);
}

function withNotesOf({ site }: Parameter, node: Node): Node {
  const { description, deprecated } = fieldsOf(site);
  const notes = defined({
    description: typeof description === 'string' ? description : undefined,
    deprecated: deprecated === true || undefined,
  });
  if (Object.keys(notes).length === 0) return node;
  return { ...node, annotations: { ...node.annotations, ...notes } };
}

/** An object with a field for each parameter. It is open, since servers pass over unknown ones. */
export function parametersPart(parameters: readonly Parameter[]): Part | undefined {
  if (parameters.length === 0) return undefined;
  const values = parameters.map(valuePart);
  return {
    sites: values.flatMap(({ sites }) => sites),
    build(nodes) {
      const built = buildEach(values, nodes);
      const fields = parameters.map(
        (parameter, at): Field => ({
          key: parameter.name,
          presence: parameter.isRequired ? 'required' : 'optional',
          node: withNotesOf(parameter, built[at] as Node),
        }),
      );
      return { kind: 'object', fields };
    },
  };
}
