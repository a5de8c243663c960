import type { Pattern } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import { ANYTHING, END, signOf, type Term, Terms } from '../patterns/derivatives.js';
import { parsePattern, partsOf } from '../patterns/syntax.js';
import { type Alphabet, alphabetOf, halfOf, piecesOf } from './alphabet.js';

/** All that a pattern has to remember of the text so far. */
export interface Progress {
  readonly id: number;
  readonly term: Term;
  /** Whether the text matches if it ends here. */
  readonly matches: boolean;
  /** One text that leads here, or as much of its end as the pattern can see. */
  readonly before: string;
  /** How far the pattern's lookbehinds have come. Texts that agree in this look the same to them. */
  readonly behind: readonly Term[];
  readonly next: Map<string, Progress>;
}

/** A deterministic automaton for a regular pattern. Its states are made as they are reached. */
export class Automaton {
  readonly alphabet: Alphabet;
  readonly start: Progress;
  private readonly flags: string;
  private readonly terms = new Terms();
  private readonly known = new Map<string, Progress>();
  /** Whether the pattern can see what kind of character came last. */
  private readonly seesSigns: boolean;

  constructor(pattern: Pattern) {
    const { flags } = pattern;
    const assertions = partsOf(parsePattern(pattern)).filter((part) => part.type === 'Assertion');
    this.flags = flags;
    this.alphabet = alphabetOf(pattern);
    this.seesSigns = flags.includes('m') || assertions.some(({ kind }) => kind === 'word');
    const behind = assertions.flatMap((node) => {
      if (node.kind !== 'lookbehind') return [];
      const inside = node.alternatives.map(({ raw }) => raw).join('|');
      return this.terms.matching({ source: `(?:${inside})(?![\\s\\S])`, flags });
    });
    this.start = this.progress(this.terms.matching(pattern), '', behind);
  }

  /** Reads one code point. */
  step(from: Progress, character: string): Progress {
    const known = from.next.get(character);
    if (known) return known;
    let { term, before, behind } = from;
    for (const piece of piecesOf(character, this.flags)) {
      term = this.terms.step(term, before, piece);
      behind = behind.map((each) => this.terms.step(each, before, piece));
      before = behind.length > 0 ? before + piece : piece;
    }
    const next = this.progress(term, before, behind);
    from.next.set(character, next);
    return next;
  }

  private progress(term: Term, before: string, behind: readonly Term[]): Progress {
    const last = before.at(-1);
    const seen = [
      this.seesSigns ? signOf(last) : before === '',
      // A lookbehind is shown `before`, where a lone high half would pair up with the next low one.
      behind.length > 0 && halfOf(before.charCodeAt(before.length - 1)),
      ...behind.map(({ id }) => id),
    ];
    const isDecided = 'parts' in term && term.parts.length === 0;
    const key = `${term.id} ${isDecided ? '' : seen}`;
    const progress = this.known.get(key) ?? {
      id: this.known.size,
      term,
      matches: this.terms.step(term, before, END) === ANYTHING,
      before,
      behind,
      next: new Map(),
    };
    this.known.set(key, progress);
    return progress;
  }
}

export const automatonOf = /* @__PURE__ */ memoize((pattern: Pattern) => new Automaton(pattern));
