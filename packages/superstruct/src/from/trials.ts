import { copyValue } from '@plainspec/core/internal';
import { mayAccept } from '@plainspec/logic';
import { type AnyStruct, type Mode, NOT_COERCING } from '../runtime/outcome.js';
import { validates } from './probe.js';
import type { Shape } from './shape.js';
import { asField, ContextUse, type Surroundings } from './surroundings.js';

export interface Trial {
  readonly passed: boolean;
  readonly output?: unknown;
  readonly threw?: boolean;
  /** A `ContextUse`. Above `none`, the struct might answer otherwise elsewhere. */
  readonly use: number;
}

/** Runs the whole source on one value. */
export function trial(
  struct: AnyStruct,
  value: unknown,
  mode: Mode,
  { context, use }: Surroundings = asField(value),
): Trial {
  try {
    const [error, output] = struct.validate(copyValue(value), { ...context, ...mode });
    return { passed: !error, output, use: use() };
  } catch {
    return { passed: false, threw: true, use: use() };
  }
}

/** Does the shape itself take this value, without `optional` or `nullable`? */
export function takes(shape: Shape, value: null | undefined, mode = NOT_COERCING): boolean {
  if ('node' in shape) return mayAccept(shape.node, value === null ? 'null' : 'undefined');
  return shape.kind === 'union' && shape.parts.some((part) => trial(part, value, mode).passed);
}

/** May the struct pass this value somewhere, without coercion? */
export function admits(struct: AnyStruct, value: null | undefined): boolean {
  const { passed, use } = trial(struct, value, NOT_COERCING);
  if (passed || use === ContextUse.otherData) return true;
  return use === ContextUse.lists && validates(struct, value);
}

/** Does the struct pass this value when there is no parent at all? */
export function passesAsRoot(struct: AnyStruct, value: unknown): boolean {
  try {
    return !struct.validate(value)[0];
  } catch {
    return false;
  }
}
