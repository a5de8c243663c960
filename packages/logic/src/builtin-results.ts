import type { BuiltinTransform } from '@plainspec/core';

/** The TypeScript type of what each built-in transform gives. `freeze` keeps its input's. */
export const BUILTIN_RESULTS: Record<Exclude<BuiltinTransform['transform'], 'freeze'>, string> = {
  trim: 'string',
  lowercase: 'string',
  uppercase: 'string',
  normalize: 'string',
  replace: 'string',
  'to-href': 'string',
  'to-string': 'string',
  'to-number': 'number',
  'to-boolean': 'boolean',
  'to-bigint': 'bigint',
  'to-date': 'Date',
  'to-map': 'Map<string, unknown>',
  'to-object': 'Record<string, unknown>',
  'is-one-of': 'boolean',
  constant: 'unknown',
  get: 'unknown',
  pad: 'unknown[]',
};
