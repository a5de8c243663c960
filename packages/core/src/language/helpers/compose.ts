import { SpecError } from '../../errors/spec-error.js';
import type { Native } from '../../infer/foreign.js';
import type { NullableSpec, Spec } from '../../infer/index.js';
import { isObject } from '../../values/objects.js';
import { uncompiled } from '../compiled.js';
import type { Fail } from '../reader.js';
import { readChoices } from '../type-string.js';
import { badArgument, expectSpecs } from './arguments.js';

function expectMembers(helper: string, members: readonly unknown[]): void {
  if (members.length === 0) throw new SpecError(`${helper}() expects at least one spec`);
  expectSpecs(helper, members);
  const [first] = members;
  if (members.length === 1 && Array.isArray(first) && first.length > 1) {
    throw new SpecError(`${helper}() takes its specs one by one: write ${helper}(A, B)`);
  }
}

/** A value that fits any of the specs. The first that fits gives the output. */
export function union<const Members extends readonly Spec[]>(
  ...members: Native<Members>
): { readonly $: { readonly anyOf: Members } };
export function union(...members: Spec[]): Spec {
  expectMembers('union', members);
  return { $: { anyOf: members } };
}

/** A value that fits all of the specs. */
export function intersection<const Members extends readonly Spec[]>(
  ...members: Native<Members>
): { readonly $: { readonly allOf: Members } };
export function intersection(...members: Spec[]): Spec {
  expectMembers('intersection', members);
  return { $: { allOf: members } };
}

/**
 * An object whose field `tag` names the case that it must fit. A case may be another `tagged`.
 *
 * @example
 * tagged('kind', { card: { last4$: 'string(4)' }, cash: {} })
 */
export function tagged<const Tag extends string, const Cases extends object>(
  tag: Tag,
  cases: Native<Cases>,
): { readonly $: { readonly tag: Tag; readonly cases: Cases } };
export function tagged(tag: string, cases: unknown): Spec {
  if (typeof tag !== 'string') throw badArgument('tagged', "the tag's key first", tag);
  if (!isObject(cases)) throw badArgument('tagged', 'an object of cases by name', cases);
  const specs = Object.values(cases);
  if (specs.length === 0) throw new SpecError('tagged() expects at least one case');
  expectSpecs('tagged', specs);
  return { $: { tag, cases } };
}

const failAt: Fail = (reason, _, column) => {
  throw new SpecError(reason, [], { column });
};

/** The spec, or `null`. It keeps the spec's default. */
export function nullable<const S extends Spec>(spec: Native<S>): NullableSpec<S>;
export function nullable(given: unknown): unknown {
  expectSpecs('nullable', [given]);
  const spec = uncompiled(given);
  // Inside a union, `string = a|b` would no longer imply its default.
  const choices = typeof spec === 'string' ? readChoices(spec, failAt) : undefined;
  if (choices) return { $: { anyOf: [spec, 'null'], default: choices[0] } };
  // The first member that fits gives the output, and these could turn `null` into something else.
  const keywords = isObject(spec) && isObject(spec.$) ? spec.$ : {};
  const mayReplaceNull = 'steps' in keywords || 'catch' in keywords;
  return { $: { anyOf: mayReplaceNull ? ['null', spec] : [spec, 'null'] } };
}
