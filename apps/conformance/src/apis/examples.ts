import { compile, type Spec } from '@plainspec/core';
import { type Bag, isObject, memoize } from '@plainspec/core/internal';
import { type ApiSpecs, fromJsonSchema, fromOpenApi } from '@plainspec/json-schema';
import { unescapeKey } from '@plainspec/json-schema/internal';

/** A value that a document shows, and the way to the spec that should accept it. */
interface Example {
  readonly place: string;
  readonly value: unknown;
  specIn(api: ApiSpecs, lenient: boolean): Spec | undefined;
}

const bagOf = (value: unknown): Bag => (isObject(value) ? value : {});
const escapeKey = (key: string): string =>
  encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));

/** The object, or the one that its `$ref` names in the same document. */
function followed(value: unknown, document: Bag): Bag {
  const { $ref } = bagOf(value);
  if (typeof $ref !== 'string') return bagOf(value);
  const keys = decodeURIComponent($ref).split('/').slice(1).map(unescapeKey);
  return keys.reduce((holder, key) => bagOf(holder[key]), document);
}

/** The examples of a schema, and of its properties, items and members at any depth. */
function examplesOfSchema(given: unknown, pointer: string, document: Bag): Example[] {
  const schema = bagOf(given);
  const listed: unknown[] = Array.isArray(schema.examples) ? schema.examples : [];
  const specIn = (_: ApiSpecs, lenient: boolean) => fromJsonSchema(document, { pointer, lenient });
  const own = [...('example' in schema ? [schema.example] : []), ...listed];
  const parts = [
    ...(schema.items ? [['items', schema.items] as const] : []),
    ...['properties', 'allOf', 'anyOf', 'oneOf'].flatMap((keyword) =>
      Object.entries(schema[keyword] ?? {}).map(
        ([key, part]) => [`${keyword}/${escapeKey(key)}`, part] as const,
      ),
    ),
  ];
  return [
    ...own.map((value) => ({ place: pointer, value, specIn })),
    ...parts.flatMap(([keys, part]) => examplesOfSchema(part, `${pointer}/${keys}`, document)),
  ];
}

function valuesOfBody(body: unknown, document: Bag): unknown[] {
  const media = bagOf(bagOf(followed(body, document).content)['application/json']);
  if (!media.schema) return [];
  const named = Object.values(bagOf(media.examples)).map((one) => followed(one, document));
  return [media.example, ...named.map(({ value }) => value)].filter((one) => one !== undefined);
}

function examplesOfBodies(document: Bag): Example[] {
  const { operations } = fromOpenApi(document, { lenient: true });
  return Object.entries(operations).flatMap(([name, { method, route, statuses }]) => {
    const operation = bagOf(followed(bagOf(document.paths)[route], document)[method.toLowerCase()]);
    return ['request', ...statuses].flatMap((part) => {
      const isRequest = part === 'request';
      const body = isRequest ? operation.requestBody : bagOf(operation.responses)[part];
      const specIn = ({ operations }: ApiSpecs) =>
        isRequest ? operations[name]?.request : operations[name]?.responses[part];
      const place = `#${name}/${part}`;
      return valuesOfBody(body, document).map((value) => ({ place, value, specIn }));
    });
  });
}

/** The examples in a document's named schemas, and those of its operations' JSON bodies. */
export function examplesOf(document: Bag): Record<'schemas' | 'bodies', Example[]> {
  const schemas = Object.entries(bagOf(bagOf(document.components).schemas)).flatMap(
    ([name, schema]) =>
      examplesOfSchema(schema, `#/components/schemas/${escapeKey(name)}`, document),
  );
  return { schemas, bodies: examplesOfBodies(document) };
}

/** For each example, why the reading rejects it, if it does. A schema that fails to import rejects. */
export function rejections(
  examples: readonly Example[],
  document: Bag,
  lenient: boolean,
): (string | undefined)[] {
  const api = memoize((whole: Bag) => fromOpenApi(whole, { lenient }));
  return examples.map(({ place, value, specIn }) => {
    try {
      const spec = specIn(api(document), lenient);
      if (spec === undefined) return `${place}: there is no such part`;
      const [issue] = compile(spec, { jit: false }).safeParse(value).error?.issues ?? [];
      return issue && `${place}: ${issue.path.join('.')}: ${issue.message}`;
    } catch (error) {
      return `${place}: ${error}`;
    }
  });
}
