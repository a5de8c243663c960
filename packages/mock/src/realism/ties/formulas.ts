import { entryFor } from '../senses/phrases.js';
import type { Table } from '../senses/sense.js';
import type { Keys, Tie } from './tie.js';

/** A number that others determine. Each phrase list names the keys that may play the part. */
interface Formula {
  readonly result: Table<true>;
  readonly terms: readonly Table<true>[];
  readonly decimals: number;
  readonly compute: (...terms: number[]) => number;
}

const formula = (
  result: string,
  terms: readonly string[],
  decimals: number,
  compute: Formula['compute'],
): Formula => ({
  result: { [result]: true },
  terms: terms.map((term) => ({ [term]: true })),
  decimals,
  compute,
});

function instalment(principal: number, rate: number, months: number): number {
  const monthly = (rate >= 1 ? rate / 100 : rate) / 12;
  return monthly === 0
    ? principal / months
    : (principal * monthly) / (1 - (1 + monthly) ** -months);
}

const FORMULAS: readonly Formula[] = [
  formula('bmi', ['weight kg', 'height cm'], 1, (kg, cm) => kg / (cm / 100) ** 2),
  formula(
    'total time | total minutes | total time minutes',
    [
      'prep time | prep minutes | prep time minutes',
      'cook time | cook minutes | cook time minutes',
    ],
    0,
    (prep, cook) => prep + cook,
  ),
  formula(
    'net pay',
    ['gross pay', 'deduction | total deduction | tax withheld'],
    2,
    (gross, less) => gross - less,
  ),
  formula(
    'monthly payment',
    ['principal | loan amount | amount', 'interest rate | apr', 'term months'],
    2,
    instalment,
  ),
  formula(
    'feels like | feels like c',
    ['temperature | temp | temperature c | temp c'],
    1,
    (air) => air - 1.5,
  ),
  formula(
    'converted amount',
    ['amount', 'exchange rate | rate'],
    2,
    (amount, rate) => amount * rate,
  ),
];

const tieOf =
  ({ decimals, compute }: Formula, target: string, sources: readonly string[]): Tie =>
  (fields) => {
    const numbers = sources
      .map((key) => fields.values[key])
      .filter((value) => typeof value === 'number');
    if (numbers.length < sources.length || typeof fields.values[target] !== 'number') return;
    const cell = fields.cell(target);
    const value = Number(compute(...numbers).toFixed(cell.isWhole ? 0 : decimals));
    if (value > 0 && Number.isFinite(value)) cell.set(value);
  };

const RESULTS: Table<Formula> = Object.fromEntries(
  FORMULAS.map((row) => [Object.keys(row.result)[0], row]),
);

/** Ties that work out a number from its siblings. */
export function formulasAmong(keys: Keys): Tie[] {
  const entries = [...keys];
  return entries.flatMap(([target, words]) => {
    const row = entryFor(RESULTS, words);
    const sources = row?.terms.flatMap(
      (term) => entries.find(([, other]) => entryFor(term, other))?.[0] ?? [],
    );
    return row && sources?.length === row.terms.length ? [tieOf(row, target, sources)] : [];
  });
}
