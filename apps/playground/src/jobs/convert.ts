import { ConversionError, type Loss, parseSpec, printSpec } from '@plainspec/core';
import { printValue, toTypeScript } from '@plainspec/emit';
import { toJsonSchema } from '@plainspec/json-schema';
import { toSuperstructSource } from '@plainspec/superstruct';
import { toZodSource, type ZodWarning } from '@plainspec/zod';
import type { State } from '../state.js';
import { linesOf, type Output } from './output.js';
import { type Named, specOf } from './source.js';

export type Conversion = State & { readonly tab: Exclude<State['tab'], 'mock' | 'compare'> };

/** Where the written form departs from the spec. */
interface Remarks {
  readonly losses: Loss[];
  readonly warnings: ZodWarning[];
}

function write(
  { spec, name }: Named,
  { tab, target, plain }: Conversion,
  { losses, warnings }: Remarks,
): string {
  const onLoss = (loss: Loss) => losses.push(loss);
  const onWarning = (warning: ZodWarning) => warnings.push(warning);
  switch (tab) {
    case 'type':
      return toTypeScript(spec, { name });
    case 'zod':
      return toZodSource(spec, plain ? { name, plain, onLoss, onWarning } : { name });
    case 'superstruct':
      return toSuperstructSource(spec, { name });
    case 'json-schema': {
      const schema = toJsonSchema(spec, { target, onLoss });
      return `${JSON.stringify(schema, null, 2)}\n`;
    }
    case 'spec':
      return `${printValue(printSpec(parseSpec(spec)))}\n`;
  }
}

/** One line for each kind of warning, at its first place. */
function linesByKind(warnings: readonly ZodWarning[]): string[] {
  const kinds = new Map<string, { first: ZodWarning; count: number }>();
  for (const warning of warnings) {
    const { first = warning, count = 0 } = kinds.get(warning.kind) ?? {};
    kinds.set(warning.kind, { first, count: count + 1 });
  }
  return linesOf(
    [...kinds.values()].map(({ first: { path, message }, count }) => ({
      path,
      reason: count > 1 ? `${message} (${count} places)` : message,
    })),
  );
}

function noticeOf({ losses, warnings }: Remarks): Output['notice'] {
  const lines = [...linesOf(losses), ...linesByKind(warnings)];
  if (lines.length === 0) return undefined;
  const title =
    losses.length > 0
      ? 'Lost in conversion: this schema cannot state all that the spec does.'
      : "Zod's own constructs differ from the spec at the edges.";
  return { title, lines };
}

/** The spec in the tab's form, or nothing while there is no spec. */
export function convertSpec(state: Conversion): Output | undefined {
  const named = specOf(state);
  if (!named) return undefined;
  const remarks: Remarks = { losses: [], warnings: [] };
  try {
    const text = write(named, state, remarks);
    return { text, notice: noticeOf(remarks) };
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    return { notice: { title: 'This spec cannot be converted.', lines: linesOf(error.losses) } };
  }
}
