import { type Notice, positionsIn } from './document.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * Reads a byte-order mark, or else the zero bytes that UTF-16 gives the ASCII which JSON and YAML
 * start with. `undefined` means UTF-32.
 */
export function encodingOf([a, b, c, d]: Uint8Array): Encoding | undefined {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return undefined;
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}

function attempt(
  bytes: Uint8Array,
  encoding: Encoding,
  options?: { stream: boolean },
): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, options);
  } catch {
    return undefined;
  }
}

/** The text without its byte-order mark, or an error at the first bytes that are no text. */
export function decode(bytes: Uint8Array, encoding: Encoding, firstLine = 1): string | Notice {
  const text = attempt(bytes, encoding);
  if (text !== undefined) return text;

  // The decoder does not say where it failed, so search for the longest start that it accepts.
  let before = '';
  for (let low = 0, high = bytes.length + 1; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    const start = attempt(bytes.subarray(0, middle), encoding, { stream: true });
    if (start === undefined) high = middle;
    else [low, before] = [middle, start];
  }
  const name = encoding === 'utf-8' ? 'UTF-8' : 'UTF-16';
  return {
    kind: 'error',
    message: `the text is not valid ${name} here; save the file with the encoding UTF-8`,
    position: positionsIn(before, firstLine)(before.length),
  };
}
