/** Text that someone typed, as a number if JavaScript would print it so: `7`, but not `007`. */
export const numberOrText = (text: string): string | number =>
  Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
