// RFC 3339. Dates and times are matched in place, so that a date-time needs no slicing.

const DATE = /^\d{4}-(?!02-3|(?:0[469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:t|$)/i;
const TIME =
  /(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/iy;
const DURATION =
  /^P(?:\d+W|(?!$)(?!\d+Y\d+D)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$|\d+H\d+S)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/;

const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

function startsWithDate(text: string): boolean {
  if (!DATE.test(text)) return false;
  // One character is cheaper to compare, and rules out most days.
  if (text[9] !== '9' || !text.startsWith('02-29', 5)) return true;
  return isLeapYear(Number(text.slice(0, 4)));
}

const minutes = (clock: string): number =>
  Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));

function endsWithTime(text: string, start: number): boolean {
  TIME.lastIndex = start;
  if (!TIME.test(text)) return false;
  const isLeapSecond = text[start + 6] === '6';
  if (!isLeapSecond) return true;
  // A leap second ends the last minute of the day in UTC.
  const sign = text.at(-6);
  const offset = sign === '+' || sign === '-' ? Number(`${sign}${minutes(text.slice(-5))}`) : 0;
  return (minutes(text.slice(start)) - offset + 1) % 1440 === 0;
}

export const isDate = (text: string): boolean => text.length === 10 && startsWithDate(text);

export const isTime = (text: string): boolean => endsWithTime(text, 0);

export const isDateTime = (text: string): boolean => startsWithDate(text) && endsWithTime(text, 11);

export const isDuration = (text: string): boolean => DURATION.test(text);
