import { SpecError } from '../../errors/spec-error.js';
import type { Native } from '../../infer/foreign.js';
import type { ExtendSpec, OmitSpec, PartialSpec, PickSpec, Spec } from '../../infer/index.js';
import type { FieldNames } from '../../infer/reshape.js';
import { isObject } from '../../values/objects.js';
import { uncompiled } from '../compiled.js';
import { badArgument, type Entries, expectKnown, expectSpecs } from './arguments.js';
import {
  describesObject,
  entriesOf,
  expectShallow,
  fieldName,
  filterKeys,
  isObjectType,
  listOf,
  namesOf,
  type Parts,
  putTogether,
  takeApart,
  without,
} from './object-parts.js';

/** These judge or replace the object as a whole, so they were written for the fields it has now. */
const WHOLE_OBJECT = [
  'steps',
  'cases',
  'anyOf',
  'oneOf',
  'allOf',
  'not',
  'if',
  'const',
  'enum',
  'dependentSchemas',
  'fallback',
  'prefault',
  'catch',
];

/** These may demand a field that is taken away or made optional. */
const DEMANDS = ['minProperties', 'dependentRequired'];

const KEY_POLICIES = ['unknownKeys', 'additionalProperties', 'unevaluatedProperties'];

const cannot = (helper: string, reason: string): SpecError =>
  new SpecError(`${helper}() cannot reshape ${reason}`);

/** The spec that `#Name` stands for, when the node that refers to it also defines it. */
function localDefinition(type: unknown, defs: Entries): unknown {
  const match = typeof type === 'string' && /^\s*#(?:(['"])(.*)\1|(\S+))\s*$/.exec(type);
  const name = match ? (match[2] ?? match[3]) : undefined;
  return name !== undefined && Object.hasOwn(defs, name) ? defs[name] : undefined;
}

/** Takes a spec apart, looking through `base` and through a reference to one of its own `defs`. */
function open(helper: string, given: unknown, refused: readonly string[], depth = 0): Parts {
  const spec = uncompiled(given);
  expectShallow(helper, depth);
  const parts = takeApart(spec);
  if (!parts) {
    throw cannot(
      helper,
      `${typeof spec === 'string' ? `'${spec}'` : 'this'}: it needs an object's fields`,
    );
  }
  const { fields, keywords } = parts;
  const blocker = refused.find((name) => name in keywords);
  if (blocker === 'steps') {
    throw cannot(helper, 'a spec with a check or a transform: reshape it first, then add those');
  }
  if (blocker) {
    throw cannot(
      helper,
      `a spec with $.${blocker}, which may depend on the fields that it has now`,
    );
  }
  const target = localDefinition(keywords.type, entriesOf(keywords.defs));
  if (target !== undefined || 'base' in keywords) {
    const inner = open(helper, target ?? keywords.base, refused, depth + 1);
    const outer = without(keywords, target === undefined ? 'base' : 'type');
    const judgesKeys = KEY_POLICIES.some(
      (name) => name in outer && name !== 'unevaluatedProperties',
    );
    if (judgesKeys || namesOf(parts).length > 0) {
      throw cannot(helper, 'a spec that has both a base and fields of its own: use extend');
    }
    return join(helper, inner, { fields, keywords: outer });
  }
  if (!describesObject(parts) || ('type' in keywords && !isObjectType(keywords.type))) {
    throw cannot(helper, 'a spec that is not simply an object');
  }
  return parts;
}

/** Changes a keyword if it is there, and drops it if that leaves it empty. */
function change(keywords: Entries, name: string, to: (value: unknown) => object): Entries {
  if (!(name in keywords)) return keywords;
  const value = to(keywords[name]);
  return Object.keys(value).length > 0 ? { ...keywords, [name]: value } : without(keywords, name);
}

function keepFields(parts: Parts, keep: (name: string) => boolean): Parts {
  const keepEntries = (value: unknown): Entries => filterKeys(entriesOf(value), keep);
  let keywords = change(parts.keywords, 'properties', keepEntries);
  keywords = change(keywords, 'presence', keepEntries);
  keywords = change(keywords, 'required', (names) => listOf(names).filter(keep));
  return { fields: filterKeys(parts.fields, (key) => keep(fieldName(key))), keywords };
}

function join(helper: string, first: Parts, second: Parts): Parts {
  const replaced = new Set(namesOf(second));
  const kept = keepFields(first, (name) => !replaced.has(name));
  const hasPolicy = KEY_POLICIES.some((name) => name in second.keywords);
  const older = hasPolicy ? without(kept.keywords, ...KEY_POLICIES) : kept.keywords;
  const keywords: Record<string, unknown> = { ...older, ...second.keywords };
  for (const name of ['properties', 'presence', 'defs', 'patternProperties', 'dependentRequired']) {
    if (!(name in older && name in second.keywords)) continue;
    const ours = entriesOf(older[name]);
    const theirs = entriesOf(second.keywords[name]);
    const clash = Object.keys(ours).find(
      (key) => Object.hasOwn(theirs, key) && !isSameSpec(helper, ours[key], theirs[key]),
    );
    if (clash !== undefined) {
      throw new SpecError(`${helper}() found two meanings of "${clash}"`, ['$', name, clash]);
    }
    keywords[name] = { ...ours, ...theirs };
  }
  if ('required' in keywords) {
    keywords.required = [...listOf(older.required), ...listOf(second.keywords.required)];
  }
  return { fields: { ...kept.fields, ...second.fields }, keywords };
}

function isSameSpec(helper: string, a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  expectShallow(helper, depth);
  const entries = Object.entries(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSameSpec(helper, value, (b as Entries)[key], depth + 1))
  );
}

/** `$.type` ends the non-empty rule, since what is left of an object may well be nothing. */
const mayBeEmpty = ({ fields, keywords }: Parts): Spec =>
  putTogether({ fields, keywords: { ...keywords, type: 'object' } });

function select(helper: 'pick' | 'omit', spec: unknown, names: unknown): Spec {
  expectSpecs(helper, [spec]);
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    throw badArgument(helper, 'an array of field names', names);
  }
  const parts = open(helper, spec, [...WHOLE_OBJECT, ...DEMANDS]);
  expectKnown(helper, 'field', names, namesOf(parts));
  const named = new Set<string>(names);
  const keep = (name: string): boolean => named.has(name) === (helper === 'pick');
  const { fields, keywords } = keepFields(parts, keep);
  // Values of the old shape follow it, or a dropped field would come back through the default.
  const declared = new Set(namesOf(parts));
  const follow = (value: unknown): unknown =>
    isObject(value) ? filterKeys(value, (key) => keep(key) || !declared.has(key)) : value;
  return mayBeEmpty({
    fields,
    keywords: {
      ...keywords,
      ...('default' in keywords && { default: follow(keywords.default) }),
      ...(Array.isArray(keywords.examples) && { examples: keywords.examples.map(follow) }),
    },
  });
}

/** An object spec with only the named fields. Name them without `$` or `?`. */
export function pick<const S extends Spec, const Name extends FieldNames<S>>(
  spec: Native<S>,
  names: readonly Name[],
): PickSpec<S, Name> {
  return select('pick', spec, names) as never;
}

/** An object spec without the named fields. Name them without `$` or `?`. */
export function omit<const S extends Spec, const Name extends FieldNames<S>>(
  spec: Native<S>,
  names: readonly Name[],
): OmitSpec<S, Name> {
  return select('omit', spec, names) as never;
}

/**
 * An object spec whose own fields may all be missing: each `$` becomes `?`. Defaults still fill, the
 * first of `'string = a|b'` too, so for the body of a PATCH use `patch`.
 */
export function partial<const S extends Spec>(spec: Native<S>): PartialSpec<S> {
  expectSpecs('partial', [spec]);
  const parts = open('partial', spec, [...WHOLE_OBJECT, ...DEMANDS]);
  const fields = Object.fromEntries(
    Object.entries(parts.fields).map(([key, field]) => [key.replace(/\$$/, '?'), field]),
  );
  if (Object.keys(fields).length < Object.keys(parts.fields).length) {
    throw cannot('partial', 'a spec that declares a field twice');
  }
  return mayBeEmpty({ fields, keywords: without(parts.keywords, 'required', 'presence') }) as never;
}

/**
 * An object spec with the fields and keywords of both. A field of `more` replaces the one of the
 * same name, whatever their suffixes.
 */
export function extend<const S extends Spec, const More extends Spec>(
  spec: Native<S>,
  more: Native<More>,
): ExtendSpec<S, More> {
  expectSpecs('extend', [spec, more]);
  const first = open('extend', spec, WHOLE_OBJECT);
  const { fields, keywords } = join('extend', first, open('extend', more, WHOLE_OBJECT));
  // With keywords and no fields, something else must say that this is an object.
  const isTypeless =
    Object.keys(fields).length === 0 &&
    Object.keys(keywords).length > 0 &&
    !('type' in keywords || 'unknownKeys' in keywords);
  return (
    isTypeless ? mayBeEmpty({ fields, keywords }) : putTogether({ fields, keywords })
  ) as never;
}
