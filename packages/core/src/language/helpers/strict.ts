import { SpecError } from '../../errors/spec-error.js';
import type { Native } from '../../infer/foreign.js';
import type { Spec, StrictSpec, StripSpec } from '../../infer/index.js';
import { isObject } from '../../values/objects.js';
import { uncompiled } from '../compiled.js';
import { badArgument, type Entries, expectKnown, expectSpecs } from './arguments.js';
import { type Closing, closeTree, hasObjectToClose } from './close-tree.js';
import {
  describesObject,
  entriesOf,
  expectShallow,
  isObjectType,
  namesOf,
  type Parts,
  putTogether,
  takeApart,
  without,
} from './object-parts.js';
import { rewriteSpec } from './rewrite.js';

/** The keywords whose specs judge the same object, and so may declare some of its keys. */
const APPLICATORS = ['base', 'cases', 'anyOf', 'oneOf', 'allOf', 'if', 'dependentSchemas'];

/** The other keywords that may declare a key that is no field. */
const OTHER_KEY_SOURCES = [
  'required',
  'dependentRequired',
  'additionalProperties',
  'unevaluatedProperties',
  'steps',
];

const isReference = (type: unknown): boolean =>
  typeof type === 'string' && /(?:^|[|(])\s*#/.test(type);

/** Rejects the keys that no part declares. The tags of the unions around it are not unknown. */
function closeTogether(parts: Parts, tags: readonly string[]): Entries {
  const names = namesOf(parts);
  const missing = tags.filter((tag) => !names.includes(tag)).map((tag) => [tag, true]);
  const properties = missing.length > 0 && {
    properties: { ...entriesOf(parts.keywords.properties), ...Object.fromEntries(missing) },
  };
  const keywords = { ...parts.keywords, ...properties, unevaluatedProperties: false };
  return putTogether({ fields: parts.fields, keywords });
}

function closeObject({ fields, keywords }: Parts): Entries | undefined {
  const isRecord =
    (keywords.additionalProperties ?? false) !== false &&
    !('patternProperties' in keywords) &&
    namesOf({ fields, keywords }).length === 0;
  if (isRecord) return undefined;
  const rest = without(keywords, 'additionalProperties');
  return putTogether({ fields, keywords: { ...rest, unknownKeys: 'reject' } });
}

/** Gives nothing when the spec holds no object to close. */
function close(given: unknown, tags: readonly string[], depth: number): unknown {
  const spec = uncompiled(given);
  expectShallow('strict', depth);
  if (isReference(spec)) return closeTogether({ fields: {}, keywords: { type: spec } }, tags);
  const parts = takeApart(spec);
  if (!parts) return undefined;
  const { fields, keywords } = parts;
  const applicators = APPLICATORS.filter((name) => name in keywords);
  const [only] = applicators;
  if (isReference(keywords.type) || applicators.length > 1) return closeTogether(parts, tags);
  if (only === undefined) return describesObject(parts) ? closeObject(parts) : undefined;
  if (namesOf(parts).length > 0) return closeTogether(parts, tags);

  const inner = keywords[only];
  const replace = (value: unknown): Entries =>
    putTogether({ fields, keywords: { ...keywords, [only]: value } });
  if (only === 'base') {
    const base = close(inner, tags, depth + 1);
    return base === undefined ? undefined : replace(base);
  }
  if (only === 'cases') {
    const within = [...tags, String(keywords.tag)];
    const cases = Object.entries(entriesOf(inner));
    return replace(
      Object.fromEntries(cases.map(([name, one]) => [name, close(one, within, depth + 1) ?? one])),
    );
  }
  // Closing the members of a `oneOf` would let in a value that fitted two and now fits one.
  if (only !== 'anyOf' || !Array.isArray(inner)) return closeTogether(parts, tags);
  const members = inner.map((member) => close(member, tags, depth + 1));
  if (members.every((member) => member === undefined)) return undefined;
  return replace(members.map((member, index) => member ?? inner[index]));
}

/**
 * Strips a lone object where it is written, which works under `defs` that come later too. Gives
 * nothing when several parts may declare the object's keys.
 */
function stripAlone(spec: unknown): Entries | undefined {
  const parts = takeApart(spec);
  if (!parts || !describesObject(parts)) return undefined;
  const { fields, keywords } = parts;
  const isAlone =
    [...APPLICATORS, ...OTHER_KEY_SOURCES].every((name) => !(name in keywords)) &&
    isObjectType(keywords.type ?? 'object') &&
    (parts.classic || 'type' in keywords || Object.keys(fields).length > 0);
  return isAlone
    ? putTogether({ fields, keywords: { ...keywords, unknownKeys: 'strip' } })
    : undefined;
}

function closeByTree(helper: string, spec: unknown, closing: Closing): Spec {
  return rewriteSpec(helper, spec, (tree, define) => {
    if (hasObjectToClose(tree, closing)) return closeTree(tree, closing, define);
    throw new SpecError(
      closing.deep
        ? `${helper}() found no object in the spec`
        : `${helper}() expects an object spec, or a union with one`,
    );
  });
}

/** A number is the index that `specs.map(strict)` passes, and means no options. */
type KeyOptions =
  | number
  | {
      /** Whether to reach the objects in fields, arrays, tuples, records, maps and sets too. */
      readonly deep?: boolean | undefined;
    };

function isDeep(helper: string, options: unknown): boolean {
  if (options === undefined || typeof options === 'number') return false;
  if (!isObject(options)) throw badArgument(helper, '{ deep } as options', options);
  expectKnown(helper, 'option', Object.keys(options), ['deep']);
  const { deep = false } = options;
  if (typeof deep !== 'boolean') throw badArgument(helper, 'true or false as deep', deep);
  return deep;
}

/**
 * The spec, rejecting unknown keys. It reaches the members of a union, the cases of `tagged` and
 * what `refine` or `transform` wraps. With `{ deep: true }` it reaches nested objects too.
 */
export function strict<const S extends Spec>(spec: Native<S>, options?: KeyOptions): StrictSpec<S> {
  expectSpecs('strict', [spec]);
  if (isDeep('strict', options))
    return closeByTree('strict', spec, { unknownKeys: 'reject', deep: true }) as never;
  const closed = close(spec, [], 0);
  if (closed === undefined) {
    throw new SpecError('strict() expects an object spec that is no record, or a union with one');
  }
  return closed as never;
}

/**
 * The spec, with unknown keys left out of what `parse` gives. With `{ deep: true }` it reaches nested
 * objects too.
 *
 * @example
 * parse({ name: 'Ada', isAdmin: true }, strip(User, { deep: true })) // { name: 'Ada' }
 */
export function strip<const S extends Spec>(spec: Native<S>, options?: KeyOptions): StripSpec<S> {
  expectSpecs('strip', [spec]);
  const deep = isDeep('strip', options);
  const stripped = deep ? undefined : stripAlone(spec);
  return (stripped ?? closeByTree('strip', spec, { unknownKeys: 'strip', deep })) as never;
}
