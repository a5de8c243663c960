import type { Range } from '../../plan/bounds.js';
import { Fact } from '../facts.js';
import { between, exactly, oneOf, type Quantity } from '../quantities.js';
import type { TextMaker } from '../scene.js';
import { listOf } from '../words.js';

// A value is first made from the broad reading of its key. A sense is a closer reading, which
// replaces that value only if it is nonsense, since users keep the others in snapshots.

export interface TextSense {
  readonly make: TextMaker;
  /** Whether a text makes sense as it is. */
  readonly suits?: (text: string) => boolean;
  /** It is English prose, which other languages do without. */
  readonly isProse?: boolean;
}

export interface NumberSense {
  /** What a replacement is drawn from. */
  readonly quantity: Quantity;
  /** Whether a number makes sense as it is. */
  readonly suits: (value: number) => boolean;
  /** For a ratio: its sense where the spec counts in hundredths. */
  readonly percent?: NumberSense;
}

/** Each key of a table lists phrases, as in `'blood type | blood group'`. */
export type Table<Entry> = Readonly<Record<string, Entry>>;

/** A bare string is a `vocabulary`. */
export type TextEntry = string | TextMaker | TextSense;

/** One of a few words. Those in `tolerated` are never chosen, and never replaced. */
export function vocabulary(text: string, tolerated?: string): TextSense {
  const texts = listOf(text);
  const fine = tolerated ? [...texts, ...listOf(tolerated)] : texts;
  return { make: ({ random }) => random.pick(texts), suits: (other) => fine.includes(other) };
}

export function textSenseOf(entry: TextEntry): TextSense {
  if (typeof entry === 'string') return vocabulary(entry);
  return typeof entry === 'function' ? { make: entry } : entry;
}

export const english = (entry: TextEntry): TextSense => ({ ...textSenseOf(entry), isProse: true });

/** For the name of something that may well be called `orbit-sync`. */
export const isIdentifier = (text: string): boolean => /^[a-z-]+$/.test(text);

const ALPHABETS: Readonly<Record<string, string>> = {
  '#': '0123456789',
  '%': '123456789',
  '?': 'ABCDEFGHJKLMNPRSTUVWXYZ',
  '*': 'ABCDEFGHJKLMNPRSTUVWXYZ23456789',
};

/** In one of the templates, `#` is a digit, `%` one above 0, `?` a capital and `*` a capital or a digit. */
export function code(templates: string): TextMaker {
  const all = listOf(templates);
  return ({ random }) => {
    let text = '';
    for (const mark of random.pick(all)) {
      const alphabet = ALPHABETS[mark];
      text += alphabet ? random.text(alphabet, 1) : mark;
    }
    return text;
  };
}

/** Rows of facts that belong together. The fields of one object take their columns from one row. */
export function catalog(
  rows: readonly string[],
  fact: number = Fact.entry,
): (column: number) => TextMaker {
  const cells = rows.map(listOf);
  return (column) => (scene, variant) =>
    (variant > 0 ? scene.random : scene.shared(fact)).pick(cells)[column] as string;
}

const within =
  ([min, max]: Range) =>
  (value: number): boolean =>
    value >= min && value <= max;

/** A whole number from `min` to `max`, in place of one that is fractional or outside `sensible`. */
export function whole(min: number, max: number, sensible: Range = [min, max]): NumberSense {
  const isWithin = within(sensible);
  return {
    quantity: between(min, max),
    suits: (value) => Number.isInteger(value) && isWithin(value),
  };
}

/** As `whole`, for what is counted and so is wrong only as a fraction. */
export const counted = (min: number, max: number): NumberSense => whole(min, max, [0, Infinity]);

const withDecimals =
  (decimals: number) =>
  (min: number, max: number, sensible: Range = [min, max]): NumberSense => ({
    quantity: between(min, max, decimals),
    suits: within(sensible),
  });

export const tenths = withDecimals(1);
export const hundredths = withDecimals(2);

/** A round sum, such as a house's price: a multiple of the largest power of ten below `min`. */
export function round(min: number, max: number, sensible: Range = [min, Infinity]): NumberSense {
  const step = 10 ** (String(min - 1).length - 1);
  return {
    quantity: exactly(
      ({ random }) => random.int(Math.ceil(min / step), Math.floor(max / step)) * step,
      between(min, max),
    ),
    suits: within(sensible),
  };
}

export const among = (values: readonly number[], sensible?: Range): NumberSense => ({
  quantity: oneOf(...values),
  suits: sensible ? whole(...sensible).suits : (value) => values.includes(value),
});

/** One of `percents`, where up to `most` makes sense. */
export const percent = (percents: readonly number[], most: number): NumberSense => ({
  quantity: oneOf(...percents),
  suits: within([0, most]),
});

/** As `percent`, but a fraction of 1 unless the spec counts in hundredths. */
export const ratio = (percents: readonly number[], most: number): NumberSense => ({
  quantity: { ...oneOf(...percents.map((share) => Math.round(share * 100) / 10_000)), decimals: 2 },
  suits: within([0, most / 100]),
  percent: { quantity: oneOf(...percents), suits: (value) => value > 1 && value <= most },
});

/** Keeps a number from a sense that another table would give its key. */
export const ANY_NUMBER: NumberSense = { quantity: between(1, 100), suits: () => true };

/** A year, counted from that of the option `now`. */
export const year = (from: number, to: number, sensible: Range): NumberSense => ({
  quantity: exactly(
    ({ now, random }) => new Date(now).getUTCFullYear() + random.int(from, to),
    between(2025 + from, 2025 + to),
  ),
  suits: whole(...sensible).suits,
});

/** The same sum of money, counted in cents. */
export function inCents({ quantity: { range, exact }, suits }: NumberSense): NumberSense {
  const cents = between(range[0] * 100, range[1] * 100);
  return {
    quantity: exact ? exactly((scene) => Math.round(exact(scene) * 100), cents) : cents,
    suits: (value) => suits(value / 100),
  };
}

/** A number that is sent as text, of the size that its key suggests. */
export const numeral: TextSense = {
  make(scene) {
    const { numberSense, quantity } = scene.topic;
    const { exact, range, decimals } = numberSense?.quantity ?? quantity ?? ANY_NUMBER.quantity;
    const scale = 10 ** decimals;
    return exact
      ? String(exact(scene))
      : (scene.random.int(range[0] * scale, range[1] * scale) / scale).toFixed(decimals);
  },
  suits: (text) => /^-?\d/.test(text),
};

/** One word of each list, joined by spaces. */
export function phrase(...lists: readonly string[]): TextMaker {
  const all = lists.map(listOf);
  return (scene, variant) => {
    const random = variant > 0 ? scene.random : scene.shared(Fact.title);
    return all.map((words) => random.pick(words)).join(' ');
  };
}
