/** A seed that was typed: `7` gives what `{ seed: 7 }` gives, and `007` stays text. */
export const readSeed = (text: string): string | number =>
  Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
