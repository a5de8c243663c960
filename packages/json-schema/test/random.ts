import fc from 'fast-check';

export const runs = (count) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: count * Number(process.env.SCALE ?? 1),
});

const key = fc.constantFrom('a', 'b', 'ab');
const scalar = fc.constantFrom(null, true, 0, 1, 2, 1.5, '', 'a', 'ab', 'abc');

export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    fc.dictionary(key, scalar, { noNullPrototype: true }),
  ),
}));

export const values = fc.array(value, { minLength: 30, maxLength: 30 });

const count = fc.nat(2);
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const one = (keywords) =>
  Object.entries(keywords).map(([name, rule]) => rule.map((v) => ({ [name]: v })));

/** Schemas of draft 2020-12 that are small enough for the values above to reach every rule. */
export function schemas({ unevaluated = false, extra = {} } = {}) {
  const leaves = one({
    type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
    enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }),
    const: value,
    default: value,
    title: fc.constantFrom('One', 'Two'),
    minimum: count,
    exclusiveMaximum: count,
    minLength: count,
    pattern: fc.constantFrom('^a', 'b$'),
    minItems: count,
    uniqueItems: fc.boolean(),
    required: keys,
    minProperties: count,
    maxProperties: count,
    dependentRequired: fc.dictionary(key, keys, { maxKeys: 1 }),
    ...extra,
  });
  const joined = (parts) =>
    fc
      .array(fc.oneof(...parts), { minLength: 1, maxLength: 3 })
      .map((all) => Object.assign({}, ...all));
  const level = (below, reference) => {
    const inner = fc.oneof(
      { weight: 6, arbitrary: below },
      { weight: 1, arbitrary: fc.boolean() },
      ...reference,
    );
    const list = fc.array(inner, { minLength: 1, maxLength: 3 });
    const map = fc.dictionary(key, inner, { minKeys: 1, maxKeys: 2 });
    const object = fc.record({ type: fc.constant('object'), properties: map });
    return joined([
      fc.oneof(...leaves),
      fc.oneof(...leaves),
      object,
      object,
      fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ['if'] }),
      fc.record(
        { contains: inner, minContains: count, maxContains: count },
        { requiredKeys: ['contains'] },
      ),
      ...one({
        allOf: list,
        anyOf: list,
        oneOf: list,
        not: inner,
        properties: map,
        patternProperties: map,
        additionalProperties: inner,
        propertyNames: inner,
        dependentSchemas: map,
        prefixItems: list,
        items: inner,
        ...(unevaluated && { unevaluatedProperties: inner, unevaluatedItems: inner }),
      }),
    ]);
  };
  const reference = [{ weight: 1, arbitrary: fc.constant('#/$defs/D').map(($ref) => ({ $ref })) }];
  const leaf = joined(leaves);
  return fc
    .tuple(level(fc.oneof(leaf, level(leaf, reference)), reference), level(leaf, []))
    .map(([root, D]) => JSON.parse(JSON.stringify({ ...root, $defs: { D } })));
}

const ONE = [
  'not',
  'if',
  'then',
  'else',
  'items',
  'contains',
  'additionalProperties',
  'propertyNames',
];
const MAPS = ['properties', 'patternProperties', 'dependentSchemas'];

/** The spec that says each keyword just as the schema does, with nothing simplified. */
export function literalSpec(schema, more = () => ({})) {
  if (typeof schema === 'boolean') return schema;
  const convert = (inner) => literalSpec(inner, more);
  const each = (map) => Object.fromEntries(Object.entries(map).map(([k, v]) => [k, convert(v)]));
  const $ = {};
  for (const [name, rule] of Object.entries(schema)) {
    if (name === '$ref') $.type = '#D';
    else if (name === '$defs') $.defs = each(rule);
    else if (name === 'type') $.type = [rule].flat().join(' | ');
    else if (ONE.includes(name) || name.startsWith('unevaluated')) $[name] = convert(rule);
    else if (MAPS.includes(name)) $[name] = each(rule);
    else if (/Of$|^prefixItems$/.test(name)) $[name] = rule.map(convert);
    else if (name !== 'default' && !name.startsWith('x-')) $[name] = rule;
  }
  return { $: { ...$, ...more(schema) } };
}
