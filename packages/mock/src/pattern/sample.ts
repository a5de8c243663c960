import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '@plainspec/core';
import type { Random } from '../random.js';
import { charactersOf } from './characters.js';
import { groupsOf, isSingle, parsePattern, type Single, spanOf } from './syntax.js';

interface Sampler {
  readonly random: Random;
  /** Uses all of each class, which is what lookaheads tend to ask for, and no words. */
  readonly isVaried: boolean;
  /** A real word, for where the pattern leaves room for one. */
  word(): string;
}

interface State extends Sampler {
  captures: Map<AST.CapturingGroup, string> | undefined;
}

/**
 * Walks a pattern to make text of `min` to `max` characters. It is quick and nearly always right,
 * but it passes over assertions, so the caller tests the result.
 */
export function samplePattern(
  pattern: Pattern,
  min: number,
  max: number,
  sampler: Sampler,
): string {
  const { random, isVaried, word } = sampler;
  const ast = parsePattern(pattern);
  return sampleChoice(ast.alternatives, min, max, { random, isVaried, word, captures: undefined });
}

function sampleChoice(choices: AST.Alternative[], min: number, max: number, state: State): string {
  let fitting = choices;
  if (choices.length > 1) {
    fitting = choices.filter((choice) => spanOf(choice).min <= max && spanOf(choice).max >= min);
  }
  const choice = state.random.pick(fitting.length > 0 ? fitting : choices);
  const { elements } = choice;
  let text = '';
  for (const [index, element] of elements.entries()) {
    if (element.type === 'Assertion' && element.kind === 'lookbehind' && !element.negate) {
      // What came before must end so: by adding it, or by writing it over that end.
      const ending = sampleChoice(element.alternatives, 0, max, state);
      text =
        (state.random.next() < 0.5 ? text : text.slice(0, -ending.length || undefined)) + ending;
    }
    // A group shares its room with the backreferences that will repeat it.
    let [copies, restMin, restMax] = [1, 0, 0];
    for (let later = index + 1; later < elements.length; later++) {
      const next = elements[later] as AST.Element;
      if (next.type === 'Backreference' && next.resolved === element) copies++;
      else {
        restMin += spanOf(next).min;
        restMax += spanOf(next).max;
      }
    }
    const least = Math.max(0, Math.ceil((min - text.length - restMax) / copies));
    const most = Math.floor((max - text.length - restMin) / copies);
    const piece = sampleElement(element, least, most, state);
    text = least > 1 ? text + piece : joined(text, piece, elements[index - 1], element);
  }
  return text;
}

/** `[A-Z][a-z]+` reads as `Harbor`, not `Qharbor`, where the run can spare its first letter. */
function joined(
  text: string,
  piece: string,
  previous: AST.Element | undefined,
  element: AST.Element,
): string {
  const isAfterInitial =
    previous?.type === 'CharacterClass' &&
    element.type === 'Quantifier' &&
    isSingle(element.element);
  if (!isAfterInitial || piece.length <= element.min || element.max < 9 || !/^[a-z]{4}/.test(piece))
    return text + piece;
  const initial = [piece.charAt(0), piece.charAt(0).toUpperCase()].find(
    charactersOf(previous).test,
  );
  return initial ? text.slice(0, -1) + initial + piece.slice(1) : text + piece;
}

function sampleElement(node: AST.Element, min: number, max: number, state: State): string {
  if (isSingle(node)) return state.random.pick(poolOf(node, state)) ?? '';
  switch (node.type) {
    case 'Assertion':
      return '';
    case 'Group':
      return sampleChoice(node.alternatives, min, max, state);
    case 'CapturingGroup': {
      const text = sampleChoice(node.alternatives, min, max, state);
      state.captures ??= new Map();
      state.captures.set(node, text);
      return text;
    }
    case 'Backreference':
      return groupsOf(node)
        .map((group) => state.captures?.get(group) ?? '')
        .join('');
    case 'Quantifier':
      return isSingle(node.element)
        ? sampleRun(node, node.element, min, max, state)
        : sampleRepeats(node, min, max, state);
  }
}

const poolOf = (node: Single, state: State): readonly string[] =>
  state.isVaried ? charactersOf(node).varied : charactersOf(node).usual;

function sampleRun(
  node: AST.Quantifier,
  single: Single,
  min: number,
  max: number,
  state: State,
): string {
  const { random } = state;
  const least = Math.min(node.max, Math.max(node.min, min));
  const most = Math.max(least, Math.min(node.max, max));
  const { test, usual } = charactersOf(single);
  if (usual.length === 0) return '';
  if (!state.isVaried && most - least > 3 && usual.length > 20) {
    const word = test('q') ? state.word() : state.word().toUpperCase();
    if (word.length >= least && word.length <= most && [...word].every(test)) return word;
  }
  // `\s*` and `-*` allow for sloppiness, while `\d+` is there to be filled.
  const isFiller = usual.length < 8;
  const shortest =
    state.isVaried || isFiller || most === 1 ? least : Math.min(most, Math.max(least, 1));
  const spread = state.isVaried ? 12 : isFiller ? Number(most === 1) : usual.length === 10 ? 3 : 8;
  const length = random.int(shortest, Math.min(most, shortest + spread));
  const pool = poolOf(single, state);
  if (pool[0] === '0' && pool.length === 10 && length > node.min && !state.isVaried) {
    return random.int(1, 9) + random.text(pool, length - 1);
  }
  return random.text(pool, length);
}

function sampleRepeats(node: AST.Quantifier, min: number, max: number, state: State): string {
  const span = spanOf(node.element);
  const least = Math.min(
    node.max,
    Math.max(node.min, min > 0 ? Math.ceil(min / (span.max || 1)) || 1 : 0),
  );
  const most = Math.max(
    least,
    Math.min(node.max, span.min ? Math.floor(max / span.min) : Infinity),
  );
  const count = state.random.int(least, Math.min(most, least + (state.isVaried ? 4 : 2)));
  let text = '';
  for (let left = count - 1; left >= 0; left--) {
    const needed =
      left === 0 || span.max === Infinity
        ? (min - text.length) / (left + 1)
        : min - text.length - left * span.max;
    text += sampleElement(
      node.element,
      Math.ceil(needed),
      max - text.length - left * span.min,
      state,
    );
  }
  return text;
}
