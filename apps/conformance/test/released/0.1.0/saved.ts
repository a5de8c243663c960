import { readFileSync } from 'node:fs';

/** A value with what the release gave for it: an output if it is valid, and issues if it is not. */
export interface Case {
  readonly value: unknown;
  readonly valid: boolean;
  readonly output?: unknown;
  readonly issues?: readonly { readonly code: string; readonly path: (string | number)[] }[];
}

export const saved: Record<string, { spec: unknown; cases: Case[] }> = JSON.parse(
  readFileSync(new URL('./specs.json', import.meta.url), 'utf8'),
);

const aFunction = () => {};

/** How the cases spell the values that JSON lacks. */
const SPELLINGS: Record<string, (content: never) => unknown> = {
  $undefined: () => undefined,
  $function: () => aFunction,
  $symbol: (name: string) => Symbol.for(name),
  $number: (text: string) => Number(text),
  $bigint: (text: string) => BigInt(text),
  $date: (text: string) => new Date(text),
  $set: (values: unknown[]) => new Set(values.map(revive)),
  $map: (entries: unknown[]) => new Map(entries.map(revive) as [unknown, unknown][]),
  $blob: ([text, type]: [string, string]) => new Blob([text], { type }),
  $inherits: (prototype: object) => Object.create(prototype),
  $literal: (value: unknown) => structuredClone(value),
};

/** Makes the value that a case spells, as a fresh copy. */
export function revive(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(revive);
  const entries = Object.entries(json);
  const [key, content] = entries[0] ?? [];
  if (key && Object.hasOwn(SPELLINGS, key)) return SPELLINGS[key]?.(content as never);
  return Object.fromEntries(entries.map(([name, value]) => [name, revive(value)]));
}
