import { readForm } from '../src/form/read-form.js';
import { parseSpec, safeParse } from '../src/index.js';

/** Text stands for a query string. */
const parseForm = (spec: unknown, input: unknown) =>
  safeParse(
    readForm(parseSpec(spec), typeof input === 'string' ? new URLSearchParams(input) : input),
    spec,
  );

/** The output for a form that must be valid. */
export function read(spec: unknown, input: unknown): unknown {
  const result = parseForm(spec, input);
  if (result.success) return result.data;
  throw result.error;
}

/** The path and the code of each issue. */
export const faultsOf = (spec: unknown, input: unknown): string[] =>
  parseForm(spec, input).error?.issues.map(({ path, code }) => `${path.join('.')} ${code}`) ?? [];
