import fc from 'fast-check';
import { expect } from 'vitest';
import { casesFor, mocksFor, readable } from './cases.js';
import { judgeOf, nodesOf } from './judges.js';
import { randomSpecs } from './specs.js';
import { randomValues } from './values.js';

/** Half the specs and values are JSON's, so that Ajv gets its share. */
const samples = fc
  .boolean()
  .chain((javaScript) =>
    fc.tuple(
      randomSpecs({ javaScript }).filter(readable),
      fc.array(randomValues({ javaScript }), { minLength: 20, maxLength: 20 }),
    ),
  );

export const newTally = () => ({
  specs: 0,
  values: 0,
  valid: 0,
  byAjv: 0,
  excused: 0,
  kinds: new Set(),
});

/** The property that every target gives a random spec's verdicts and outputs. */
export function agreement(converters, tally = newTally()) {
  return fc.property(samples, ([spec, others]) => {
    const judge = judgeOf(spec, converters);
    tally.specs++;
    for (const { kind } of nodesOf(spec)) tally.kinds.add(kind);
    for (const mock of mocksFor(spec)) expect(judge(mock).valid).toBe(true);
    for (const value of casesFor(spec, others)) {
      const { valid, byAjv, ajvFault, faults } = judge(value);
      expect(faults).toEqual([]);
      tally.values++;
      tally.valid += Number(valid);
      tally.byAjv += Number(byAjv);
      if (ajvFault) tally.excused++;
    }
  });
}
