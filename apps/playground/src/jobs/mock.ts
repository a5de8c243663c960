import { ConversionError } from '@plainspec/core';
import { isPlainObject, numberOrText } from '@plainspec/core/internal';
import { generateMock, MockError, serializeMock } from '@plainspec/mock';
import type { State } from '../state.js';
import { linesOf, type Output } from './output.js';
import { specOf } from './source.js';

function isJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).every(isJson);
}

/** A mock as JSON, or as a module where JSON would change it. Nothing while there is no spec. */
export function mockSpec(state: State): Output | undefined {
  const named = specOf(state);
  if (!named) return undefined;
  try {
    const mock = generateMock(named.spec, { seed: numberOrText(state.seed), mode: state.mode });
    const isData = isJson(mock);
    return { text: serializeMock(mock, { format: isData ? 'json' : 'js' }), isData };
  } catch (error) {
    if (error instanceof MockError) {
      return { notice: { title: 'No valid mock could be made.', lines: linesOf([error]) } };
    }
    if (!(error instanceof ConversionError)) throw error;
    return { notice: { title: 'This mock has no written form.', lines: linesOf(error.losses) } };
  }
}
