import { refusal } from './scanner.js';

/**
 * One element of a translated pattern. An atomic group captures in JavaScript, which shifts the
 * numbers of later groups, so groups and references are kept apart from the text until the end.
 */
export interface Term {
  readonly kind: 'character' | 'assertion' | 'other';
  readonly pieces: readonly Piece[];
}

export type Piece = string | { readonly opens: Capture } | { readonly repeats: Capture };

/** Compared by identity. */
export interface Capture {
  readonly opening: string;
}

export const assertion = (text: string): Term => ({ kind: 'assertion', pieces: [text] });

export const other = (...pieces: (Piece | readonly Piece[])[]): Term => ({
  kind: 'other',
  pieces: pieces.flat(),
});

/** A lookahead never backtracks, and a reference then consumes what it matched. */
export function atomic(body: readonly Piece[], { looksBehind }: { looksBehind: boolean }): Term {
  if (looksBehind) throw refusal('an atomic group or a possessive quantifier in a lookbehind');
  const capture = { opening: '(' };
  return other('(?:(?=', { opens: capture }, body, '))', { repeats: capture }, ')');
}

export function print(pieces: readonly Piece[]): string {
  const opened = pieces.flatMap((piece) =>
    typeof piece === 'object' && 'opens' in piece ? [piece.opens] : [],
  );
  const numbers = new Map(opened.map((capture, index) => [capture, index + 1]));
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    return 'opens' in piece ? piece.opens.opening : `\\${numbers.get(piece.repeats)}`;
  });
  return texts.join('');
}
