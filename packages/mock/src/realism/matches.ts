import { type AST, charactersOf, isSingle, type SampleStyle, type Single } from '@plainspec/logic';
import type { Random } from '../control/random.js';
import { word } from './prose.js';
import type { Scene } from './scene.js';

/** `\s*` and `-*` allow for sloppiness, while `\d+` is there to be filled. */
const isFiller = (characters: readonly string[]): boolean => characters.length < 8;

/** How many characters a readable repetition may have beyond its shortest. */
function spreadOf(characters: readonly string[], most: number): number {
  if (isFiller(characters)) return most === 1 ? 1 : 0;
  return characters.length === 10 ? 3 : 8;
}

/**
 * How a mock writes a match for a pattern.
 * - `readable`: with letters, digits and real words where the pattern allows them.
 * - `varied`: with all of each class, which is what lookaheads tend to ask for.
 */
export class MatchStyle implements SampleStyle {
  declare private readonly scene: Scene;
  declare private readonly random: Random;
  declare private readonly isVaried: boolean;

  constructor(scene: Scene, manner: 'readable' | 'varied') {
    this.scene = scene;
    this.random = scene.random;
    this.isVaried = manner === 'varied';
  }

  pick<T>(items: readonly T[]): T {
    return this.random.pick(items);
  }

  character(single: Single): string {
    const { usual, varied } = charactersOf(single);
    return this.random.pick(this.isVaried ? varied : usual) ?? '';
  }

  count(_loop: AST.Quantifier, least: number, most: number): number {
    return this.random.int(least, Math.min(most, least + (this.isVaried ? 4 : 2)));
  }

  repeated(loop: AST.Quantifier, single: Single, least: number, most: number): string {
    const { random } = this;
    const { test, usual, varied } = charactersOf(single);
    if (usual.length === 0) return '';
    if (this.isVaried) return random.text(varied, random.int(least, Math.min(most, least + 12)));
    if (most - least > 3 && usual.length > 20) {
      const lower = word(this.scene, 0);
      const text = test('q') ? lower : lower.toUpperCase();
      if (text.length >= least && text.length <= most && [...text].every(test)) return text;
    }
    const shortest = isFiller(usual) || most === 1 ? least : Math.min(most, Math.max(least, 1));
    const length = random.int(shortest, Math.min(most, shortest + spreadOf(usual, most)));
    const isNumber = usual[0] === '0' && usual.length === 10 && length > loop.min;
    return isNumber
      ? random.int(1, 9) + random.text(usual, length - 1)
      : random.text(usual, length);
  }

  /** `[A-Z][a-z]+` reads as `Harbor`, not `Qharbor`, where the word can spare its first letter. */
  join(
    text: string,
    piece: string,
    previous: AST.Element | undefined,
    element: AST.Element,
  ): string {
    const isAfterInitial =
      previous?.type === 'CharacterClass' &&
      element.type === 'Quantifier' &&
      isSingle(element.element);
    if (
      !isAfterInitial ||
      piece.length <= element.min ||
      element.max < 9 ||
      !/^[a-z]{4}/.test(piece)
    )
      return text + piece;
    const initial = [piece.charAt(0), piece.charAt(0).toUpperCase()].find(
      charactersOf(previous).test,
    );
    return initial ? text.slice(0, -1) + initial + piece.slice(1) : text + piece;
  }
}
