import { safeParse } from '../src/index.js';

/** Text stands for a query string. */
const parseForm = (spec: unknown, input: unknown) =>
  safeParse(typeof input === 'string' ? new URLSearchParams(input) : input, spec, {
    coerce: 'form',
  });

/** The output for a form that must be valid. */
export function read(spec: unknown, input: unknown): unknown {
  const result = parseForm(spec, input);
  if (result.success) return result.data;
  throw result.error;
}

/** The path and the code of each issue. */
export const faultsOf = (spec: unknown, input: unknown): string[] =>
  parseForm(spec, input).error?.issues.map(({ path, code }) => `${path.join('.')} ${code}`) ?? [];
