import { addTo } from '../values/groups.js';
import { type Cursor, constant, hasLiteral, literal } from './unit.js';

type Case<Value = unknown> = readonly [value: Value, code: string];

/** Up to this many cases, comparing with each beats a lookup. */
export const FEW_CASES = 24;

/** Runs the code that goes with the subject's value, or else `otherwise`. */
export function switchOn(
  cursor: Cursor,
  subject: string,
  cases: readonly Case[],
  otherwise = '',
): string {
  const direct = cases.length <= FEW_CASES && cases.every(([value]) => hasLiteral(value));
  // Cases with the same code share it, which leaves the engine less to compile.
  const valuesByCode = new Map<string, unknown[]>();
  for (const [value, code] of cases) addTo(valuesByCode, code, value);
  const indexes = new Map<unknown, number>();
  const branches = [...valuesByCode].map(([code, values], index) => {
    for (const value of values) indexes.set(value, index);
    const labels = direct ? values.map(literal) : [index];
    return `${labels.map((label) => `case ${label}:`).join('')}${code}break;`;
  });
  const choice = direct ? subject : `${constant(cursor, indexes)}.get(${subject})`;
  return `switch(${choice}){${branches.join('')}${otherwise && `default:${otherwise}`}}`;
}

/** With more texts than this, the value is first sorted by its length. */
const FEW_TEXTS = 6;

/** Like `switchOn`, for a value that is known to be a string. */
export function switchOnText(cursor: Cursor, cases: readonly Case<string>[]): string {
  if (cases.length === 0) return '';
  if (cases.length <= FEW_TEXTS) return switchOn(cursor, cursor.name, cases);
  const byLength: Case<string>[][] = [];
  for (const entry of cases) {
    byLength[entry[0].length] ??= [];
    byLength[entry[0].length]?.push(entry);
  }
  const branches = byLength.map(
    (some, length) => `case ${length}:${switchOn(cursor, cursor.name, some)}break;`,
  );
  return `switch(${cursor.name}.length){${branches.join('')}}`;
}
