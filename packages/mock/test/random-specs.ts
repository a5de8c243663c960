import { $ } from './support.js';

/** A seeded series of small, tangled specs that name only JSON's types. */
export function randomSpecs(count: number): unknown[] {
  let state = Number(process.env.SEED ?? 1);
  const pick = <T>(...items: T[]): T => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length] as T;
  };
  const key = () => pick('a', 'b', 'c');
  const size = () => pick(0, 1, 2, 3);
  const spec = (depth: number): unknown => {
    if (depth === 0)
      return pick<unknown>(
        'string',
        'integer',
        'number(1..2)',
        "'a'",
        '1',
        'null',
        'object',
        'array',
        'boolean',
        'string(/^a/)',
        'string(..1)',
        'any',
      );
    const inner = () => spec(pick(0, depth - 1));
    const keyword = () =>
      pick<() => object>(
        () => ({ type: pick('object', 'array', 'object', 'string | number') }),
        () => ({ [pick('allOf', 'anyOf', 'oneOf')]: [inner(), inner()] }),
        () => ({
          [pick(
            'not',
            'not',
            'items',
            'contains',
            'additionalProperties',
            'propertyNames',
            'unevaluatedItems',
            'unevaluatedProperties',
          )]: inner(),
        }),
        () => ({ if: inner(), then: inner(), else: inner() }),
        () => ({
          [pick('properties', 'patternProperties', 'dependentSchemas')]: {
            [key()]: inner(),
            [key()]: inner(),
          },
        }),
        () => ({
          [pick(
            'minItems',
            'maxItems',
            'minProperties',
            'maxProperties',
            'minLength',
            'maximum',
            'minimum',
          )]: size(),
        }),
        () =>
          pick<object>(
            { required: [key()] },
            { dependentRequired: { [key()]: [key()] } },
            { uniqueItems: true },
            { prefixItems: [inner()] },
          ),
      )();
    return $({ ...keyword(), ...keyword(), ...keyword() });
  };
  return Array.from({ length: Number(process.env.SPECS ?? count) }, () =>
    $({ type: pick('any', 'object', 'array'), allOf: [spec(3), spec(2)] }),
  );
}

const scalars = ['', 'a', 'b', 'abc', 0, 1, 1.5, 3, null, true, [], {}];
/** Small values, one of which satisfies most of those specs. */
export const witnesses = scalars.flatMap((x) => [
  x,
  [x],
  [x, x],
  [x, 'a', 1],
  { a: x },
  { b: x },
  { c: x },
  { a: x, b: x },
  { a: x, b: x, c: x },
]);
