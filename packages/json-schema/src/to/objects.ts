import { compileTree, defaultOf, type Field, type Node, type ObjectNode } from '@plainspec/core';
import { defined, type Handled } from '@plainspec/core/internal';
import { allOf, anyOf, isEverything, not, orBoolean } from './combine.js';
import { outputOfObject } from './output.js';
import { writePattern } from './scalars.js';
import { EACH, type Schema, type Writer } from './writer.js';

/** What a node makes of the value that a missing key reads as, which only running it can tell. */
function parseMissing(node: Node, value?: unknown): { success: boolean; data?: unknown } {
  try {
    return compileTree(node).safeParse(value);
  } catch {
    // Only the user's code throws here, and that is reported as a loss of its own.
    return { success: true };
  }
}

function isRequired({ presence, node }: Field, writer: Writer): boolean {
  const isOutput = writer.side === 'output';
  switch (presence) {
    case 'required':
    case 'present':
      return true;
    case 'optional':
      return isOutput && defaultOf(node)?.value !== undefined;
    case 'checked': {
      const { success, data } = parseMissing(node);
      return !success || (isOutput && data !== undefined);
    }
  }
}

/** Whether a missing key passes by the member of that name which every object inherits. */
const passesByInheritance = ({ key, node }: Field, { inherited }: ObjectNode): boolean =>
  !!inherited && key in Object.prototype && parseMissing(node, Reflect.get({}, key)).success;

/** The rules for the keys that are no fields. */
function writeOtherKeys(node: ObjectNode, writer: Writer): Schema {
  const patterns = (node.patternProperties ?? []).map(({ pattern, node: value }) => ({
    source: writer.target === 'openapi-3.0' ? undefined : writePattern(pattern, writer),
    schema: writer.write(value, EACH),
  }));
  if (patterns.length > 0 && writer.target === 'openapi-3.0') {
    writer.lose('OpenAPI 3.0 has no patternProperties');
  }
  const kept = new Map<string, Schema>();
  const lost: Schema[] = [];
  for (const { source, schema } of patterns) {
    if (source === undefined) lost.push(schema);
    else kept.set(source, allOf([kept.get(source) ?? {}, schema], writer.target));
  }
  let rest = node.additionalProperties && writer.write(node.additionalProperties, EACH);
  // The keys of a lost pattern fall to this rule.
  if (lost.length > 0) rest = rest ? anyOf([rest, ...lost], writer.target) : {};
  const says = rest && (!isEverything(rest) || writer.tracksEvaluation);
  return {
    patternProperties: kept.size > 0 ? Object.fromEntries(kept) : undefined,
    additionalProperties: says ? orBoolean(rest as Schema) : undefined,
  };
}

function writeKeyNames(names: Node | undefined, writer: Writer): Schema {
  if (!names) return {};
  const schema = writer.judge(names, EACH);
  const { type, ...rules } = schema;
  if (isEverything(rules) && (type ?? 'string') === 'string') return {};
  if (writer.target !== 'openapi-3.0') return { propertyNames: orBoolean(schema) };
  if (Array.isArray(schema.enum) && Object.keys(rules).length === 1) {
    const keys = schema.enum.filter((key) => typeof key === 'string');
    const properties = Object.fromEntries(keys.map((key) => [key, {}]));
    return { allOf: [{ properties, additionalProperties: false }] };
  }
  writer.lose('OpenAPI 3.0 has no propertyNames');
  return {};
}

function writeDependencies(node: ObjectNode, writer: Writer): Schema[] {
  const lists = (node.dependentRequired ?? [])
    .filter(({ required }) => required.length > 0)
    .map(({ key, required }) => [key, [...new Set(required)]] as const);
  const schemas = (node.dependentSchemas ?? []).map(
    ({ key, node: rule }) => [key, writer.judge(rule)] as const,
  );
  const keyword = (name: string, entries: (readonly [string, unknown])[]): Schema =>
    entries.length > 0 ? { [name]: Object.fromEntries(entries) } : {};
  switch (writer.target) {
    case 'draft-2020-12':
      return [keyword('dependentRequired', lists), keyword('dependentSchemas', schemas)];
    case 'draft-07':
      return lists.some(([key]) => schemas.some(([other]) => other === key))
        ? [keyword('dependencies', lists), keyword('dependencies', schemas)]
        : [keyword('dependencies', [...lists, ...schemas])];
    case 'openapi-3.0':
      return [...lists.map(([key, required]) => [key, { required }] as const), ...schemas].map(
        ([key, rule]) => ({ anyOf: [not({ type: 'object', required: [key] }), rule] }),
      );
  }
}

export function writeObject(given: ObjectNode, writer: Writer): Schema {
  // An object of JSON is plain, so `only` needs no keyword. `ignoreProto` gets none on purpose: it
  // would add a pattern to every record, to let in a key that the source then drops.
  given satisfies Handled<
    | 'fields'
    | 'required'
    | 'patternProperties'
    | 'additionalProperties'
    | 'strip'
    | 'propertyNames'
    | 'minProperties'
    | 'maxProperties'
    | 'dependentRequired'
    | 'dependentSchemas'
    | 'inherited'
    | 'ignoreProto'
    | 'dropProto'
    | 'only'
  >;
  const node = writer.side === 'output' ? outputOfObject(given, writer) : given;
  const properties = new Map(node.fields.map(({ key, node }) => [key, writer.write(node, key)]));
  const fields = node.fields.filter(
    (field) => isRequired(field, writer) && !passesByInheritance(field, node),
  );
  const required = new Set([...fields.map(({ key }) => key), ...(node.required ?? [])]);
  if (!node.additionalProperties && !node.patternProperties && !writer.tracksEvaluation) {
    // Ajv's strict mode wants every required key listed.
    for (const key of required) if (!properties.has(key)) properties.set(key, {});
  }
  const schema = defined({
    type: 'object',
    properties: properties.size > 0 ? Object.fromEntries(properties) : undefined,
    required: required.size > 0 ? [...required] : undefined,
    ...writeOtherKeys(node, writer),
    minProperties: (node.minProperties ?? 0) > required.size ? node.minProperties : undefined,
    maxProperties: node.maxProperties,
  });
  const more = [writeKeyNames(node.propertyNames, writer), ...writeDependencies(node, writer)];
  return allOf([schema, ...more], writer.target);
}
