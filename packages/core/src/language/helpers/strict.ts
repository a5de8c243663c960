import { SpecError } from '../../errors/spec-error.js';
import type { Spec, StrictSpec } from '../../infer/index.js';
import { type Entries, expectSpecs } from './arguments.js';
import {
  describesObject,
  entriesOf,
  expectShallow,
  namesOf,
  type Parts,
  putTogether,
  takeApart,
  without,
} from './object-parts.js';

/** The keywords whose specs judge the same object, and so may declare some of its keys. */
const APPLICATORS = ['base', 'cases', 'anyOf', 'oneOf', 'allOf', 'if', 'dependentSchemas'];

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
function close(spec: unknown, tags: readonly string[], depth: number): unknown {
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
 * The spec, rejecting unknown keys. It reaches the members of a union, the cases of `tagged` and
 * what `refine` or `transform` wraps, but not the objects in fields.
 */
export function strict<const S extends Spec>(spec: S): StrictSpec<S> {
  expectSpecs('strict', [spec]);
  const closed = close(spec, [], 0);
  if (closed === undefined) {
    throw new SpecError('strict() expects an object spec that is no record, or a union with one');
  }
  return closed as never;
}
