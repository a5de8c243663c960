/** 64 bits that stand for a seed and a path. */
export interface Hash {
  readonly a: number;
  readonly b: number;
}

/** MurmurHash3's finaliser: each bit of the input flips half of the output's. */
function mix(input: number): number {
  let x = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

export function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return mix(hash);
}

/**
 * A counter run through a hash. Starting one costs two multiplications, so every value of a mock
 * has a stream of its own, and no value depends on how much another has drawn.
 */
export class Random implements Hash {
  declare a: number;
  declare b: number;

  /** The stream that `label` names within `from`. */
  constructor(from: Hash, label: number) {
    this.a = (mix(from.a ^ label) + from.b) | 0;
    this.b = mix((from.b + Math.imul(this.a, 0x2c1b3c6d)) | 0) ^ from.a;
  }

  /** From 0 up to, but not including, 1, in steps of 2^-32. */
  next(): number {
    this.a = (this.a + 0x9e3779b9) | 0;
    return (mix(mix(this.a) ^ this.b) >>> 0) / 2 ** 32;
  }

  /** As `next`, in steps of 2^-53. */
  fine(): number {
    return this.next() + Math.floor(this.next() * 2 ** 21) / 2 ** 53;
  }

  /** Both ends are included. */
  int(min: number, max: number): number {
    const count = max - min + 1;
    return min + Math.floor((count > 2 ** 24 ? this.fine() : this.next()) * count);
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[Math.floor(this.next() * items.length)] as T;
  }

  text(alphabet: ArrayLike<string>, length: number): string {
    let text = '';
    // Not through `pick`, which is quicker for seeing arrays alone.
    for (let index = 0; index < length; index++)
      text += alphabet[Math.floor(this.next() * alphabet.length)];
    return text;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let index = result.length - 1; index > 0; index--) {
      const other = this.int(0, index);
      [result[index], result[other]] = [result[other] as T, result[index] as T];
    }
    return result;
  }
}

/** Any double, with all of its bits. */
export function withNumber(from: Hash, value: number): Random {
  if ((value | 0) === value) return new Random(from, value);
  return withText(from, String(value));
}

function withText(from: Hash, text: string): Random {
  let hash = new Random(from, ~text.length);
  for (let index = 0; index < text.length; index++) hash = new Random(hash, text.charCodeAt(index));
  return hash;
}

export function hashSeed(seed: number | string | readonly number[]): Hash {
  if (typeof seed === 'number') return withNumber({ a: 1, b: 0x243f6a88 }, seed);
  if (typeof seed === 'string') return withText({ a: 2, b: 0x13198a2e }, seed);
  return seed.reduce<Hash>(withNumber, { a: 3, b: 0x299f31d0 });
}

/** The separate decisions made at one path. They are negative, so that none is an array's index. */
export const Draw = {
  value: -1,
  presence: -2,
  null: -3,
  default: -4,
  example: -5,
  size: -6,
  type: -7,
  relation: -8,
  repair: -9,
  key: -10,
  retry: -11,
  member: -1000,
} as const;
