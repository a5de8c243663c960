/** A string's length in code points. A lone surrogate counts as one. */
function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/**
 * Whether a string has `min` code points. It may hold as many pairs as it has units to spare, so
 * only its end need be searched, and every pair there covers an odd index.
 */
export function isLongEnough(text: string, min: number): boolean {
  if (text.length < min) return false;
  for (let index = 2 * (text.length - min) + 1; index < text.length; index += 2) {
    if (text.charCodeAt(index) >= 0xd800) return countCodePoints(text) >= min;
  }
  return true;
}

/** A code point is one or two units, so they are counted only when `length` cannot decide. */
export const isShortEnough = (text: string, max: number): boolean =>
  text.length <= max || (text.length <= 2 * max && countCodePoints(text) <= max);

/** A finite number as `[digits, exponent]`, from its shortest decimal spelling. */
export function decimalOf(value: number): [bigint, number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Makes a test for multiples of `step`, on the numbers as they are written: 0.3 is 3 × 0.1. */
export function multipleOf(step: number): (value: number) => boolean {
  if (typeof step === 'bigint') return (value) => !(value % step);
  const [digits, exponent] = decimalOf(step);
  const scale = Number(`1e${Math.max(-exponent, 0)}`);
  const scaledStep = Math.round(step * scale);
  return (value) => {
    const scaled = Math.round(value * scale);
    // Doubles are exact on up to 15 digits, and on powers of ten up to 1e22.
    if (Math.abs(scaled) < 1e15 && scaledStep < 1e15 && scale <= 1e22) {
      return scaled / scale === value && scaled % scaledStep === 0;
    }
    if (!Number.isFinite(value)) return false;
    const [valueDigits, valueExponent] = decimalOf(value);
    const shift = (by: number): bigint => 10n ** BigInt(Math.max(by, 0));
    const gap = valueExponent - exponent;
    return (valueDigits * shift(gap)) % (digits * shift(-gap)) === 0n;
  };
}
