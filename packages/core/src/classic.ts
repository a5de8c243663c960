import { describeValue } from './errors/describe.js';
import { type Fault, missing, notListed, tooShort, wrongType } from './errors/faults.js';
import type { Issue, Path } from './errors/issue.js';
import { ValidationError } from './errors/validation-error.js';
import { readKey } from './interpret/properties.js';
import { readSpec } from './language/read-spec.js';
import { specCache } from './spec-cache.js';
import type { ArrayNode, Node, ObjectNode } from './tree/nodes.js';
import { hasOnlyRules } from './tree/rules.js';
import { firstIssueInFull, validatorOf } from './validator.js';
import { isObject } from './values/objects.js';

/** The original's paths: a root array's start with a dot, a root object's do not. */
const dotted = (path: Path): string => (typeof path[0] === 'number' ? '.' : '') + path.join('.');

/** Throws the fault with the original's `message`, and its words for what was `expected`. */
function fail(
  { code, params }: Fault,
  path: Path,
  message: string,
  expected: string,
  value: unknown,
): never {
  throwAs(message, { code, path, message, expected, received: describeValue(value), params });
}

function throwAs(message: string, issue: Issue): never {
  const error = new ValidationError([issue]);
  error.message = message;
  throw error;
}

/** What the original says that it got. */
function typeWord(value: unknown, expected: string): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return `${value}`;
  return expected === 'object' && Array.isArray(value) ? 'array' : typeof value;
}

function failType(node: Node, path: Path, expected: string, value: unknown): never {
  const got = typeWord(value, expected);
  fail(
    wrongType(node),
    path,
    `Invalid type for ${dotted(path)}: expected ${expected}, got ${got}`,
    expected,
    value,
  );
}

/** Leaves the verdict to core, for whatever the original had no words for. */
function checkExtended(value: unknown, node: Node, path: Path): void {
  const issue = firstIssueInFull(node, value);
  if (!issue) return;
  const full = [...path, ...issue.path];
  const message =
    issue.code === 'required'
      ? `Missing required field: ${dotted(full)}`
      : `Invalid value for ${dotted(full)}: ${issue.message}`;
  throwAs(message, { ...issue, path: full, message });
}

function checkArray(value: unknown, node: ArrayNode, path: Path): void {
  if (!Array.isArray(value)) failType(node, path, 'array', value);
  if (node.minItems && value.length === 0)
    fail(tooShort(node), path, `Array cannot be empty: ${dotted(path)}`, 'an item', value);
  if (node.items && !node.prefixItems) {
    for (const [index, item] of value.entries()) check(item, node.items, [...path, index]);
  }
  if (!hasOnlyRules(node, ['items', 'minItems']) || (node.minItems ?? 0) > 1)
    checkExtended(value, node, path);
}

function checkObject(value: unknown, node: ObjectNode, path: Path): void {
  if (!isObject(value)) failType(node, path, 'object', value);
  const keys = Object.keys(value);
  if (node.minProperties && keys.length === 0)
    fail(tooShort(node), path, `Object cannot be empty: ${dotted(path)}`, 'a key', value);
  if (
    node.fields.length > 0 &&
    !node.additionalProperties &&
    !node.patternProperties &&
    !node.strip
  ) {
    const names = new Set(node.fields.map(({ key }) => key));
    for (const key of keys) {
      if (!names.has(key)) console.warn(`Unexpected field in data: ${dotted([...path, key])}`);
    }
  }
  let plain = hasOnlyRules(node, ['fields', 'minProperties']) && (node.minProperties ?? 0) < 2;
  for (const { key, presence, node: field } of node.fields) {
    const item = readKey(node, value, key);
    if (presence === 'present' || presence === 'checked') plain = false;
    if (item !== undefined) check(item, field, [...path, key], presence === 'optional');
    else if (presence === 'required') failMissing(field, [...path, key], item);
  }
  if (!plain) checkExtended(value, node, path);
}

const failMissing = (node: Node, path: Path, value: unknown): never =>
  fail(missing(node), path, `Missing required field: ${dotted(path)}`, 'a value', value);

function check(value: unknown, node: Node, path: Path, optional = false): void {
  if (value === null || value === undefined) {
    if (optional) checkExtended(value, node, path);
    else if (!validatorOf(node).is(value)) failMissing(node, path, value);
    return;
  }
  if (node.message !== undefined) checkExtended(value, node, path);
  else if (node.kind === 'union' && node.members.length === 2 && node.members[1]?.kind === 'null') {
    check(value, node.members[0] as Node, path);
  } else if (node.kind === 'array') checkArray(value, node, path);
  else if (node.kind === 'object') checkObject(value, node, path);
  else checkScalar(value, node, path);
}

function checkScalar(value: unknown, node: Node, path: Path): void {
  const types =
    node.kind === 'enum' ? [...new Set(node.values.map((choice) => typeof choice))] : [node.kind];
  const [type = ''] = types;
  if (types.length === 1 && ['string', 'number', 'boolean'].includes(type)) {
    const infinite = type === 'number' && !Number.isFinite(value) && !validatorOf(node).is(value);
    if (typeof value !== type || infinite) failType(node, path, type, value);
    if (node.kind === 'enum' && !node.values.includes(value)) {
      const expected = `one of [${node.values.join(', ')}]`;
      fail(
        notListed(node),
        path,
        `Invalid value for ${dotted(path)}: expected ${expected}, got ${value}`,
        expected,
        value,
      );
    }
  }
  checkExtended(value, node, path);
}

const requiredTree = /* @__PURE__ */ specCache((spec) => readSpec(spec, { classic: true }).tree);
const optionalTree = /* @__PURE__ */ specCache(
  (spec) => readSpec(spec, { rootPosition: 'free', classic: true }).tree,
);

/** The drop-in for `js-struct-validator`: its messages, its order of checks and its warnings. */
export const StructValidator = {
  /**
   * Throws at the first fault, and calls `console.warn` for each unknown key.
   * With `required` false, the data may be missing, `null` or empty.
   */
  validate(data: unknown, spec: unknown, required = true): void {
    const tree = (required ? requiredTree : optionalTree)(spec);
    if (required || (data !== null && data !== undefined)) check(data, tree, []);
  },
};
