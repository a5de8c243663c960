import { fromJsonSchema } from '@plainspec/json-schema';
import fc from 'fast-check';

const NAMES = ['A', 'B', 'C'];
const KEYS = ['a', 'b', 'c'];

const refTo = (names) => fc.constantFrom(...names.map((name) => ({ $ref: `#/$defs/${name}` })));
const sometimes = (arbitrary, freq = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: freq - 1 }, { arbitrary, weight: 1 });

const leaf = fc.constantFrom(
  {},
  { type: 'string' },
  { type: ['string', 'null'] },
  { type: ['string', 'null'], maxLength: 1 },
  { type: 'string', default: 'a' },
  { type: 'string', minLength: 2, default: 'ab' },
  { type: ['number', 'string'] },
  { type: 'integer', minimum: 1, default: 2 },
  { const: 'a' },
  { const: 'b' },
  { enum: ['a', 'b', null] },
  { type: 'array', items: { type: 'string' } },
  { type: 'array', items: { maxLength: 1 }, uniqueItems: true },
);

/** A schema of objects, which may build on the `earlier` definitions and hold any of them. */
function objects(earlier, depth) {
  const field = depth > 0 ? fc.oneof(leaf, leaf, refTo(NAMES), objects(earlier, depth - 1)) : leaf;
  const own = fc.record({
    type: fc.constantFrom('object', 'object', undefined, ['object', 'null']),
    properties: fc.dictionary(fc.constantFrom(...KEYS), field, {
      maxKeys: 2,
      noNullPrototype: true,
    }),
    required: sometimes(fc.subarray(KEYS, { maxLength: 2 }), 2),
    additionalProperties: sometimes(fc.oneof(fc.constant(false), leaf), 8),
    minProperties: sometimes(fc.constant(1), 12),
  });
  if (depth === 0) return own;
  const inline = objects(earlier, depth - 1);
  const member = earlier.length > 0 ? fc.oneof(refTo(earlier), inline) : inline;
  const members = fc.array(member, { minLength: 1, maxLength: 3 });
  const combined = fc.record({
    type: sometimes(fc.constant('object'), 2),
    allOf: members,
    oneOf: sometimes(members, 6),
    anyOf: sometimes(members, 6),
    unevaluatedProperties: sometimes(fc.constant(false), 8),
  });
  return fc.oneof(own, combined, combined);
}

/** Specs as API documents have them: named objects that extend and hold each other. */
export const apiSpecs = fc
  .tuple(objects(NAMES, 2), ...NAMES.map((_, at) => objects(NAMES.slice(0, at), 1)))
  .map(([root, ...named]) => {
    const $defs = Object.fromEntries(NAMES.map((name, at) => [name, named[at]]));
    return fromJsonSchema(JSON.parse(JSON.stringify({ ...root, $defs })));
  });
