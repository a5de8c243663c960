import { defineSpec } from '@plainspec/core';
import { input, output } from './assert.js';

// Every spec goes through defineSpec, which proves that it is no compile error either.

output(defineSpec(' String ')).is<string>();
output(defineSpec('INTEGER')).is<number>();
output(defineSpec('boolean')).is<boolean>();
output(defineSpec('object')).is<Record<string, unknown>>();
output(defineSpec('array')).is<unknown[]>();
output(defineSpec('any')).is<unknown>();
output(defineSpec('never')).is<never>();
output(defineSpec('date | bigint | symbol | undefined')).is<Date | bigint | symbol | undefined>();
output(defineSpec('map|set')).is<Map<unknown, unknown> | Set<unknown>>();
output(defineSpec('email | uuid | url | hostname | ipv4 | ipv6')).is<string>();
output(defineSpec('iso-date | iso-time | iso-datetime | iso-duration | null')).is<string | null>();

output(defineSpec(`'a' | "b" | 1.5 | -2 | 10n | true`)).is<'a' | 'b' | 1.5 | -2 | 10n | true>();
output(defineSpec("'a | b' | ')' | ' default ' | 'x = y' | ''")).is<
  'a | b' | ')' | ' default ' | 'x = y' | ''
>();
output(defineSpec("'it\\'s' | 'a\\\\' | 'a\\nb'")).is<"it's" | 'a\\' | 'a\nb'>();
output(defineSpec("'\\u0041'")).is<string>();
output(defineSpec('1e3')).is<number>();

output(defineSpec('string[][]')).is<string[][]>();
output(defineSpec('string | number[]')).is<string | number[]>();
output(defineSpec('( string | (number | null)[] )[](1..5)')).is<(string | (number | null)[])[]>();
output(defineSpec('boolean[]')).is<boolean[]>();

output(defineSpec('number(>0, <=1) | string(..9) | bigint(1n..)')).is<number | string | bigint>();
output(defineSpec('number(-1.5..1e3)')).is<number>();
output(defineSpec('string(4)[](2)')).is<string[]>();
output(defineSpec('string(/^(a|b)$/) | null')).is<string | null>();
output(defineSpec('string(/\\)\\/[/)\\]]\'" default 1/i, 1..5)[]')).is<string[]>();
output(defineSpec('string(/a\\\\/, /\\[/)|1')).is<string | 1>();
output(defineSpec('string(/^a=b|c$/)')).is<string>();

output(defineSpec('string = open|paid')).is<'open' | 'paid'>();
output(defineSpec(" STRING= in progress | it's | a=b ")).is<'in progress' | "it's" | 'a=b'>();
output(defineSpec('number = 1|2.5')).is<1 | 2.5>();
output(defineSpec('boolean = true')).is<true>();

const Defaults = defineSpec({
  size: 'integer(1..100) default 20',
  'tags?': 'string[] default ["a | b"]',
  'meta?': 'object default {"a": 1}',
  'note?': 'string | null default null',
  'since?': "date default '2030-01-01T00:00:00Z'",
  'big?': 'bigint default 1n',
  status: 'string = open|paid',
  'word?': 'string(/ default 1/)',
});
output(Defaults).is<{
  size: number | null;
  tags: string[];
  meta: Record<string, unknown>;
  note: string | null;
  since: Date;
  big: bigint;
  status: 'open' | 'paid' | null;
  word?: string;
}>();
input(Defaults).is<{
  size?: number | null;
  tags?: string[];
  meta?: Record<string, unknown>;
  note?: string | null;
  since?: Date;
  big?: bigint;
  status?: 'open' | 'paid' | null;
  word?: string;
}>();

declare const limit: number;
declare const text: string;
output(defineSpec(`string(..${limit})`)).is<string>();
output(defineSpec(`string(/${text}/)[]`)).is<string[]>();
output(defineSpec(`string = ${text}`)).is<string>();
output(defineSpec(`${text}[]`)).is<unknown>();
output(defineSpec({ 'size?': `integer default ${limit}` })).is<{ size: number }>();
output(defineSpec({ id$: 'uuid', extra$: text })).is<{ id: string; extra: unknown }>();
