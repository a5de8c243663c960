import { SpecError } from '../../errors/spec-error.js';
import type { Native } from '../../infer/foreign.js';
import type { Spec } from '../../infer/index.js';
import type { Flatten } from '../../infer/merge.js';
import { isObject } from '../../values/objects.js';
import { badArgument, expectSpecs } from './arguments.js';

/**
 * An array that may be empty. `keywords` are those of the `$` key.
 *
 * @example
 * list({ sku$: 'string' }, { maxItems: 50, uniqueItems: true })
 */
export function list<const Item extends Spec, const Keywords extends object = Record<never, never>>(
  item: Native<Item>,
  keywords?: Keywords,
): { readonly $: Flatten<{ readonly type: 'array'; readonly items: Item } & NoInfer<Keywords>> };
export function list(item: Spec, keywords: unknown = {}): Spec {
  expectSpecs('list', [item]);
  if (!isObject(keywords)) throw badArgument('list', 'keywords after the item', keywords);
  if ('type' in keywords || 'items' in keywords) {
    throw new SpecError('list() sets type and items itself');
  }
  return { $: { type: 'array', items: item, ...keywords } };
}

/** An array of exactly these items. */
export function tuple<const Items extends readonly Spec[]>(
  ...items: Native<Items>
): {
  readonly $: {
    readonly type: 'array';
    readonly prefixItems: Items;
    readonly items: false;
    readonly minItems: Items['length'];
  };
};
export function tuple(...items: Spec[]): Spec {
  expectSpecs('tuple', items);
  return { $: { type: 'array', prefixItems: items, items: false, minItems: items.length } };
}

/** An object of any keys, whose values all fit `value`. */
export function record<const Value extends Spec>(
  value: Native<Value>,
): { readonly $: { readonly type: 'object'; readonly additionalProperties: Value } };
/** An object whose keys fit `key` and whose values fit `value`. No key is required. */
export function record<const Key extends Spec, const Value extends Spec>(
  key: Native<Key>,
  value: Native<Value>,
): {
  readonly $: {
    readonly type: 'object';
    readonly propertyNames: Key;
    readonly additionalProperties: Value;
  };
};
export function record(...specs: Spec[]): Spec {
  if (specs.length !== 1 && specs.length !== 2) {
    throw new SpecError("record() expects the values' spec, or the keys' and the values'");
  }
  expectSpecs('record', specs);
  const names = specs.length === 2 && { propertyNames: specs[0] };
  return { $: { type: 'object', ...names, additionalProperties: specs.at(-1) } };
}

/** A `Map` of such keys and values. */
export function map<const Key extends Spec, const Value extends Spec>(
  key: Native<Key>,
  value: Native<Value>,
): { readonly $: { readonly type: 'map'; readonly keys: Key; readonly values: Value } };
export function map(key: Spec, value: Spec): Spec {
  expectSpecs('map', [key, value]);
  return { $: { type: 'map', keys: key, values: value } };
}

/** A `Set` of such values. */
export function set<const Value extends Spec>(
  value: Native<Value>,
): { readonly $: { readonly type: 'set'; readonly values: Value } };
export function set(value: Spec): Spec {
  expectSpecs('set', [value]);
  return { $: { type: 'set', values: value } };
}

/** An instance of a class. The name of a global class (`'File'`) keeps the spec pure data. */
export function instance<const Class extends string | { readonly prototype: unknown }>(
  of: Class,
): { readonly $: { readonly instanceOf: Class } } {
  if (typeof of !== 'function' && (typeof of !== 'string' || of === '')) {
    throw badArgument('instance', 'a class or the name of a global one', of);
  }
  return { $: { instanceOf: of } };
}
