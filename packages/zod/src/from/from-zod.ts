import {
  ConversionError,
  type Node,
  parseSpec,
  printSpec,
  type Spec,
  SpecError,
  type TypedSpec,
} from '@plainspec/core';
import { origins } from '../origins.js';
import { withSimpleFields } from './fields.js';
import { type Dialect, readGraph } from './reader.js';
import { zod3 } from './v3/schemas.js';
import { zod4 } from './v4/schemas.js';

/** A schema of Zod 4, `zod/mini` or Zod 3. */
export type AnyZodSchema =
  | { readonly _zod: { readonly output: unknown; readonly input: unknown } }
  | { readonly _output: unknown; readonly _input: unknown; readonly _def: object };

type SpecOf<Schema> = Schema extends { readonly _zod: { output: infer Output; input: infer Input } }
  ? TypedSpec<Output, Input>
  : Schema extends { readonly _output: infer Output; readonly _input: infer Input }
    ? TypedSpec<Output, Input>
    : never;

interface Candidate {
  readonly _zod?: { readonly def?: { readonly type?: unknown }; readonly run?: unknown };
  readonly _def?: { readonly typeName?: unknown };
  readonly safeParse?: unknown;
}

/** The version that made a schema, or else why it is none. */
function dialectOf(value: unknown): Dialect | string {
  const { _zod, _def, safeParse } = Object(value) as Candidate;
  if (typeof _zod?.def?.type === 'string' && typeof _zod.run === 'function') return zod4;
  if (typeof _def?.typeName === 'string' && typeof safeParse === 'function') return zod3;
  const expected = 'expected a Zod schema, received';
  if (typeof value === 'function') return `${expected} a function (z.string is written z.string())`;
  if (typeof value !== 'object' || value === null) {
    return `${expected} ${value === null || value === undefined ? value : `a ${typeof value}`}`;
  }
  const isShape = Object.values(value).some((part) => Object(part)._zod || Object(part)._def);
  if (Array.isArray(value)) return `${expected} an array`;
  return `${expected} an object${isShape ? ' of schemas (wrap it in z.object())' : ' that is none'}`;
}

function checked(tree: Node): Spec {
  try {
    const spec = printSpec(tree);
    parseSpec(spec);
    return spec;
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    throw new ConversionError([{ path: error.path, reason: error.reason }]);
  }
}

/**
 * The spec of a Zod 4, `zod/mini` or Zod 3 schema, with its verdicts and its outputs. All that is
 * declarative becomes data; the user's own code stays as a check or a transform.
 *
 * @example
 * const User = fromZod(z.object({ name: z.string().min(1) }));
 */
export function fromZod<Schema extends AnyZodSchema>(schema: Schema): SpecOf<Schema> {
  const origin = origins.get(schema);
  if (origin) return printSpec(origin) as SpecOf<Schema>;
  return checked(withSimpleFields(readGraph(schema, dialectOf))) as SpecOf<Schema>;
}
