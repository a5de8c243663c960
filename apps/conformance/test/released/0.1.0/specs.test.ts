import { compile, parseSpec, printSpec } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { type Case, revive, saved } from './saved.js';

/** Code is generated for a spec once it has been used often, so each case runs before and after. */
const ROUNDS = 20;

const places = (issues: readonly { code: string; path: readonly unknown[] }[] = []) =>
  issues.map(({ code, path }) => `${code} at ${JSON.stringify(path)}`).sort();

function expectRecorded(spec: unknown, jit: boolean, cases: Case[]): void {
  const checks = compile(spec, { jit });
  for (let round = 0; round < (jit ? ROUNDS : 1); round++) {
    for (const { value, valid, output, issues } of cases) {
      const label = JSON.stringify(value);
      const input = revive(value);
      const result = checks.safeParse(input);
      expect([checks.is(input), result.success], label).toEqual([valid, valid]);
      if (result.success) expect(result.data, label).toStrictEqual(revive(output));
      else expect(places(result.error.issues), label).toEqual(places(issues));
      expect(input, label).toStrictEqual(revive(value));
    }
  }
}

describe.each([true, false])('with jit %s', (jit) => {
  test.each(Object.entries(saved))('the saved spec %s keeps its meaning', (_, { spec, cases }) => {
    expectRecorded(spec, jit, cases);
  });

  test.each(Object.entries(saved))('%s keeps it when printed and saved', (_, { spec, cases }) => {
    expectRecorded(JSON.parse(JSON.stringify(printSpec(parseSpec(spec)))), jit, cases);
  });
});
