import { ConversionError, type Loss, parseSpec, printSpec } from '@plainspec/core';
import { printValue, toTypeScript } from '@plainspec/emit';
import { toJsonSchema } from '@plainspec/json-schema';
import { toSuperstructSource } from '@plainspec/superstruct';
import { toZodSource } from '@plainspec/zod';
import type { State } from '../state.js';
import { linesOf, type Output } from './output.js';
import { type Named, specOf } from './source.js';

type Conversion = State & { readonly tab: Exclude<State['tab'], 'mock'> };

function write({ spec, name }: Named, { tab, target }: Conversion, losses: Loss[]): string {
  switch (tab) {
    case 'type':
      return toTypeScript(spec, { name });
    case 'zod':
      return toZodSource(spec, { name });
    case 'superstruct':
      return toSuperstructSource(spec, { name });
    case 'json-schema': {
      const schema = toJsonSchema(spec, { target, onLoss: (loss) => losses.push(loss) });
      return `${JSON.stringify(schema, null, 2)}\n`;
    }
    case 'spec':
      return `${printValue(printSpec(parseSpec(spec)))}\n`;
  }
}

/** The spec in the tab's form, or nothing while there is no spec. */
export function convertSpec(state: Conversion): Output | undefined {
  const named = specOf(state);
  if (!named) return undefined;
  const losses: Loss[] = [];
  try {
    const text = write(named, state, losses);
    if (losses.length === 0) return { text };
    const title = 'Lost in conversion: this schema cannot state all that the spec does.';
    return { text, notice: { title, lines: linesOf(losses) } };
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    return { notice: { title: 'This spec cannot be converted.', lines: linesOf(error.losses) } };
  }
}
