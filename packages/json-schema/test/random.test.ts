import { compile } from '@plainspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../src/index.js';
import { ajv } from './ajv.js';
import { literalSpec, runs, schemas, values } from './random.js';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];
const judge = (spec) => compile(spec, { jit: false });

/** The verdict of a spec's export, and whether that export reported a loss. */
function exported(spec, options) {
  const losses = [];
  const schema = toJsonSchema(spec, { ...options, onLoss: (loss) => losses.push(loss) });
  const { is } = judge(fromJsonSchema(schema, { dialect: options.target }));
  return { is, exact: losses.length === 0, text: JSON.stringify(schema) };
}

test('an imported schema judges as its keywords do before any is simplified', () => {
  const property = fc.property(schemas({ unevaluated: true }), values, (schema, data) => {
    const spec = JSON.parse(JSON.stringify(fromJsonSchema(schema)));
    expect(data.map(judge(spec).is)).toEqual(data.map(judge(literalSpec(schema)).is));
  });
  fc.assert(property, runs(300));
});

test('Ajv judges a schema and its round trip as the imported spec does', () => {
  // Ajv carries the result of `contains` from one array to the next, and skips it beside prefixItems.
  const fair = schemas().filter((schema) => !JSON.stringify(schema).includes('"contains"'));
  const property = fc.property(fair, values, (schema, data) => {
    const spec = fromJsonSchema(schema);
    const verdicts = data.map(judge(spec).is);
    expect(data.map(ajv(schema))).toEqual(verdicts);
    expect(data.map(ajv(toJsonSchema(spec)))).toEqual(verdicts);
    expect(data.map(ajv(toJsonSchema(spec, { target: 'draft-07' })))).toEqual(verdicts);
  });
  fc.assert(property, runs(50));
});

test('an export is exact, or reports a loss and accepts more, wherever a check stands', () => {
  const check = { name: 'short', check: (value) => JSON.stringify(value).length % 2 === 0 };
  const marked = schemas({ unevaluated: true, extra: { 'x-check': fc.constant(true) } });
  const property = fc.property(marked, values, (schema, data) => {
    const spec = literalSpec(schema, (part) =>
      part['x-check'] || part.title ? { steps: [check] } : {},
    );
    const { is } = judge(spec);
    for (const target of TARGETS) {
      const result = exported(spec, { target });
      const wrong = data.filter(
        (value) => (is(value) || result.exact) && is(value) !== result.is(value),
      );
      expect(wrong, `${target} ${result.text}`).toEqual([]);
    }
  });
  fc.assert(property, runs(150));
});

test('the schema of the output accepts whatever parse gives', () => {
  const filled = (part) => {
    if (part.title === 'One') return { fallback: 'abc' };
    if (part.title === 'Two') return { catch: 1 };
    const strips = part.type === 'object' && !('additionalProperties' in part);
    return strips && part.properties?.b ? { unknownKeys: 'strip' } : {};
  };
  const withDefaults = schemas({ unevaluated: true }).map((schema) =>
    JSON.parse(JSON.stringify(schema), (key, part) =>
      key === 'a' && part?.constructor === Object ? { ...part, default: 1 } : part,
    ),
  );
  const specs = fc.oneof(
    schemas({ unevaluated: true }).map((schema) => literalSpec(schema, filled)),
    withDefaults.map((schema) => fromJsonSchema(schema)),
  );
  const property = fc.property(specs, values, fc.constantFrom(...TARGETS), (spec, data, target) => {
    const { is, text } = exported(spec, { target, io: 'output' });
    const outputs = data
      .map((value) => judge(spec).safeParse(value))
      .filter(({ success }) => success);
    expect(
      outputs.filter((output) => !is(output.data)),
      text,
    ).toEqual([]);
  });
  fc.assert(property, runs(200));
});
