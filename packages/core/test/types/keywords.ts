import { defineSpec } from '@plainspec/core';
import { input, output } from './assert.js';

output(defineSpec({ $: { type: 'string[]', maxItems: 5 } })).is<string[]>();
output(defineSpec({ $: { description: 'no type' } })).is<unknown>();
output(defineSpec({ $: { minLength: 1, items: 'string' } })).is<unknown>();
output(defineSpec({ $: { unknownKeys: 'reject', title: 'A' }, a$: 'string' })).is<{ a: string }>();
output(defineSpec({ $: { unknownKeys: 'reject' } })).is<Record<string, never>>();
output(defineSpec({ $: { type: 'object | null' }, a$: 'string' })).is<{ a: string } | null>();
output(defineSpec({ $: { base: { a$: 'string' } }, b$: 'number' })).is<{ a: string; b: number }>();

output(defineSpec({ $: { const: { a: [1, 'x'] } } })).is<{ a: [1, 'x'] }>();
output(defineSpec({ $: { type: 'string', enum: ['a', 'b', 1] } })).is<'a' | 'b'>();
output(
  defineSpec({ $: { enum: [{ $bigint: '10' }, { $date: '2030-01-01' }, { $undefined: true }] } }),
).is<10n | Date | undefined>();
output(defineSpec({ $: { const: { $literal: { $date: 'soon' } } } })).is<{ $date: 'soon' }>();

output(defineSpec({ $: { oneOf: ['string', ['number'], false] } })).is<string | number[]>();
output(defineSpec({ $: { allOf: [{ a$: 'string' }, { b$: 'number' }, true] } })).is<{
  a: string;
  b: number;
}>();
output(defineSpec({ $: { anyOf: [{ a$: 'string' }, { b$: 'number' }] }, id$: 'uuid' })).is<
  { id: string; a: string } | { id: string; b: number }
>();

output(defineSpec({ $: { type: 'array | null', items: { a$: 'date' } } })).is<
  { a: Date }[] | null
>();
output(defineSpec({ $: { type: 'array', prefixItems: ['string', 'number'], minItems: 1 } })).is<
  [string, number?, ...unknown[]]
>();
output(defineSpec({ $: { type: 'array', prefixItems: ['string'], items: false } })).is<[string?]>();
output(
  defineSpec({ $: { type: 'array', prefixItems: ['string'], items: 'number', minItems: 3 } }),
).is<[string, ...number[]]>();

output(
  defineSpec({
    $: { type: 'object', properties: { a$: 'string', b: 'number' }, required: ['b', 'c'] },
  }),
).is<{ a$?: string; b: number; c: unknown }>();
output(defineSpec({ $: { additionalProperties: 'number' }, a$: 'string' })).is<{
  [key: string]: string | number;
  a: string;
}>();
output(defineSpec({ $: { additionalProperties: false }, a$: 'string' })).is<{ a: string }>();
output(
  defineSpec({
    $: { type: 'object', patternProperties: { '^x': 'number' }, additionalProperties: false },
  }),
).is<Record<string, number>>();
output(defineSpec({ $: { presence: { a: 'present' } }, 'a?': 'string | undefined' })).is<{
  a: string | undefined;
}>();

output(defineSpec({ $: { type: 'map', values: 'number' } })).is<Map<unknown, number>>();
output(defineSpec({ $: { instanceOf: 'RegExp' } })).is<RegExp>();

const Defaulted = defineSpec({
  $: { defs: { Size: 'integer default 1' } },
  'a?': { $: { type: 'string', default: 'x' } },
  'b?': '#Size',
  'c?': '#Size | null',
  'd?': '#Size | string',
  'e?': { $: { base: '#Size', description: 'wrapped' } },
  'f?': '#Size[]',
});
output(Defaulted).is<{
  a: string;
  b: number;
  c: number | null;
  d?: number | string;
  e: number;
  f?: number[];
}>();

const Piped = defineSpec({
  $: { type: 'string', steps: [{ transform: 'trim' }, { pipe: "'a' | 'b'" }] },
});
output(Piped).is<'a' | 'b'>();
input(Piped).is<string>();
output(defineSpec({ $: { type: 'string', fallback: () => new Date() } })).is<string | Date>();
input(defineSpec({ $: { type: 'string', prefault: 'x' } })).is<string | undefined>();
input(defineSpec({ $: { type: 'string', catch: 'x' } })).is<unknown>();
