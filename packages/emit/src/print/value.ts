import { ConversionError, type Path } from '@plainspec/core';
import { isPlainObject } from '@plainspec/core/internal';
import { type Layout, list, render } from './layout.js';
import { literalKey, regExpLiteral, stringLiteral } from './literals.js';

const MAX_DEPTH = 1000;

export type Report = (path: Path, reason: string) => unknown;

/** Runs `print`, and throws all that it reported as one `ConversionError`. */
export function withoutLosses<T>(print: (report: Report) => T): T {
  const losses: { path: Path; reason: string }[] = [];
  const result = print((path, reason) => losses.push({ path, reason }));
  if (losses.length > 0) throw new ConversionError(losses);
  return result;
}

export function primitiveLiteral(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'symbol') return Object.is(value, -0) ? '-0' : String(value);
  const text = value.description === undefined ? '' : stringLiteral(value.description);
  return Symbol.keyFor(value) === undefined ? `Symbol(${text})` : `Symbol.for(${text})`;
}

/** `base` is the path that reports start with. A part for which `nameOf` has a name is written as that. */
export function valueLayout(
  root: unknown,
  base: Path,
  report: Report,
  nameOf?: (part: object) => string | undefined,
): Layout {
  const path = [...base];
  const finished = new Map<object, Layout>();
  const open = new Set<object>();

  function lose(reason: string): Layout {
    report([...path], reason);
    return 'undefined';
  }

  function at(key: string | number | undefined, value: unknown): Layout {
    if (key !== undefined) path.push(key);
    let layout: Layout | undefined;
    if (typeof value === 'function') layout = lose('a function cannot be written as source');
    else if (typeof value !== 'object' || value === null) layout = primitiveLiteral(value);
    else if (open.has(value)) layout = lose('a value that contains itself has no literal');
    else if (open.size > MAX_DEPTH) layout = lose(`nested more than ${MAX_DEPTH} deep`);
    else {
      open.add(value);
      layout = finished.get(value) ?? nameOf?.(value) ?? composite(value);
      finished.set(value, layout);
      open.delete(value);
    }
    if (key !== undefined) path.pop();
    return layout;
  }

  function composite(value: object): Layout {
    if (value instanceof RegExp) return regExpLiteral(value);
    if (value instanceof Date) {
      return `new Date(${Number.isNaN(value.getTime()) ? 'NaN' : `'${value.toISOString()}'`})`;
    }
    // Plain loops keep each level of nesting at two stack frames.
    const items: Layout[] = [];
    if (value instanceof Map) {
      for (const [key, entry] of value) {
        items.push(list('[]', [at(items.length, key), at(items.length, entry)]));
      }
      return ['new Map(', items.length > 0 ? list('[]', items) : '', ')'];
    }
    if (Array.isArray(value) || value instanceof Set) {
      for (const item of value) items.push(at(items.length, item));
      if (Array.isArray(value)) return list('[]', items);
      return ['new Set(', items.length > 0 ? list('[]', items) : '', ')'];
    }
    if (!isPlainObject(value)) {
      return lose(`an instance of ${value.constructor?.name || 'a class'} has no literal`);
    }
    for (const [key, entry] of Object.entries(value)) {
      items.push([literalKey(key), ': ', at(key, entry)]);
    }
    return list('{}', items);
  }

  return at(undefined, root);
}

interface PrintOptions {
  /** Where the first line starts. */
  readonly column?: number;
  /** A part for which this has a name is written as that. */
  readonly nameOf?: (part: object) => string | undefined;
}

/** A value as a formatted JavaScript literal. */
export function printValue(value: unknown, { column = 0, nameOf }: PrintOptions = {}): string {
  return render(
    withoutLosses((report) => valueLayout(value, [], report, nameOf)),
    column,
  );
}
