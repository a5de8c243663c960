import { defineSpec, type Infer, type Spec, type TypedSpec } from '@plainspec/core';
import { input, output, type } from './assert.js';
import loaded from './loaded.json';

output(
  defineSpec({ id$: 'uuid', 'tag?': 'string', name: 'string', 'price$?': 'number', 1: 'boolean' }),
).is<{ id: string; tag?: string; name?: string | null; price$?: number; '1'?: boolean | null }>();
output(defineSpec({ a$: 'string | undefined', b$: 'any', c$: null })).is<{
  a: string;
  b: unknown;
  c: unknown;
}>();
output(defineSpec({ $$: 'string', 'a?$': 'number' })).is<{ $: string; 'a?': number }>();
output(defineSpec({})).is<Record<string, unknown>>();
output(defineSpec([])).is<unknown[]>();
output(defineSpec(null)).is<unknown>();
output(defineSpec([[{ a$: ['number'] }]])).is<{ a: number[] }[][]>();

// Long forms
output(defineSpec({ type: 'object', properties: { a$: { type: 'string' }, b: 'number' } })).is<{
  a: string;
  b?: number | null;
}>();
output(defineSpec({ type: 'array', items: { type: 'number' } })).is<number[]>();
output(defineSpec({ a: { type: 'string', default: 'not a type' } })).is<{ a: string | null }>();
input(defineSpec({ a: { type: 'number', default: 5 } })).is<{ a?: number | null }>();
output(defineSpec({ 'a?': { type: 'array', items: 'string', default: ['x'] } })).is<{
  a: string[];
}>();
output(defineSpec({ type: 'string' })).is<{ type?: string | null }>();
output(defineSpec({ type: 'string', items: 'number' })).is<{
  type?: string | null;
  items?: number | null;
}>();
output(defineSpec({ $: {}, type: 'array', items: 'number' })).is<{
  type?: unknown[] | null;
  items?: number | null;
}>();

// Specs whose type says nothing
output(loaded).is<unknown>();
output(defineSpec(loaded)).is<unknown>();
output(defineSpec(loaded.lines$)).is<unknown>();
output(defineSpec(JSON.parse('"string"'))).is<unknown>();
output(defineSpec({ id$: 'uuid', body$: loaded })).is<{ id: string; body: unknown }>();
type<Infer<unknown>>().is<unknown>();
type<Infer<string>>().is<unknown>();
type<Infer<Spec>>().is<unknown>();
type<Infer<object>>().is<unknown>();
type<Infer<Record<string, unknown>>>().is<unknown>();
type<Infer<{ id$: 'uuid' }>>().is<{ id: string }>();
declare const anySpec: Spec;
output(defineSpec(anySpec)).is<unknown>();
output(defineSpec({ a$: anySpec })).is<{ a: unknown }>();

declare const imported: TypedSpec<{ at: Date }, { at: string }>;
export const Wrapped = defineSpec({ events$: [imported] });
output(Wrapped).is<{ events: { at: Date }[] }>();
input(Wrapped).is<{ events: { at: string }[] }>();
