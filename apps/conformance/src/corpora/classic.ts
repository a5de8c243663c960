import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { StructValidator } from '@plainspec/core';
import type { Section } from '../section.js';

interface Outcome {
  error: string | null;
  warnings: string[];
}

function outcomeOf(data: unknown, spec: unknown): Outcome {
  const outcome: Outcome = { error: null, warnings: [] };
  const { warn } = console;
  console.warn = (text: string) => outcome.warnings.push(text);
  try {
    StructValidator.validate(data, spec);
  } catch (error) {
    outcome.error = (error as Error).message;
  } finally {
    console.warn = warn;
  }
  return outcome;
}

export const run: Section = (folder) => {
  const lines = readFileSync(join(folder, 'classic.jsonl'), 'utf8').trim().split('\n');
  const failures = lines.flatMap((line, index) => {
    const { spec, data, error, warnings } = JSON.parse(line);
    const outcome = outcomeOf(data, spec);
    const same = isDeepStrictEqual(outcome, { error, warnings });
    return same ? [] : [`line ${index + 1}: ${JSON.stringify(outcome)}`];
  });
  const total = lines.length;
  return [
    { name: 'classic: errors and warnings', passed: total - failures.length, total, failures },
  ];
};
