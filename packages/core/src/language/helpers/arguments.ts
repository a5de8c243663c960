import { SpecError } from '../../errors/spec-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { uncompiled } from '../compiled.js';
import { foreignSchema } from '../foreign.js';

export type Entries = Readonly<Record<string, unknown>>;

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (value === '') return 'an empty string';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function badArgument(helper: string, expected: string, received: unknown): SpecError {
  return new SpecError(`${helper}() expects ${expected}, received ${kindOf(received)}`);
}

/**
 * Catches what is no spec at all, while the call is still on the stack. The rest is left to
 * `parseSpec`, since a part may name definitions that only the whole spec has.
 */
export function expectSpecs(helper: string, specs: readonly unknown[]): void {
  for (const spec of specs) {
    const foreign = foreignSchema(uncompiled(spec));
    if (foreign) {
      throw new SpecError(`${helper}() expects a spec, received ${foreign.found}`, [], {
        suggestion: foreign.advice,
      });
    }
    if (typeof spec !== 'string' && typeof spec !== 'object' && typeof spec !== 'boolean') {
      throw badArgument(helper, 'a spec', spec);
    }
  }
}

export function expectKnown(
  helper: string,
  noun: string,
  names: readonly string[],
  known: readonly string[],
): void {
  const allowed = new Set(known);
  const name = names.find((candidate) => !allowed.has(candidate));
  if (name === undefined) return;
  throw new SpecError(`${helper}() knows no ${noun} ${JSON.stringify(name)}`, [], {
    suggestion: didYouMean(name, known),
  });
}
