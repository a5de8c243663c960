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
  const choice = direct
    ? subject
    : `${constant(cursor, new Map(cases.map(([value], index) => [value, index])))}.get(${subject})`;
  const branches = cases.map(
    ([value, code], index) => `case ${direct ? literal(value) : index}:${code}break;`,
  );
  return `switch(${choice}){${branches.join('')}default:${otherwise}}`;
}

/** With more texts than this, the value is first sorted by its length. */
const FEW_TEXTS = 6;

/** Like `switchOn`, for a value that is known to be a string. */
export function switchOnText(cursor: Cursor, cases: readonly Case<string>[]): string {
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
