import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '@plainspec/core';
import { groupsOf, isSingle, parsePattern, type Single, type Span, spanOf } from './syntax.js';

/** Makes the choices that a pattern leaves open. */
export interface SampleStyle {
  pick<T>(items: readonly T[]): T;
  /** A character that the element matches, or `''` if none is known. */
  character(single: Single): string;
  /** How often to repeat. From `least` to `most` times suits the length that was asked for. */
  count(loop: AST.Quantifier, least: number, most: number): number;
  /** All of a repeated character at once, for a style that would write a word there. */
  repeated?(loop: AST.Quantifier, single: Single, least: number, most: number): string;
  /** Adds an element's `piece` to the `text` before it, where the piece can spare a character. */
  join?(
    text: string,
    piece: string,
    previous: AST.Element | undefined,
    element: AST.Element,
  ): string;
}

interface State {
  readonly style: SampleStyle;
  captures: Map<AST.CapturingGroup, string> | undefined;
}

/**
 * Walks a pattern to make text of `min` to `max` characters. It is quick and nearly always right,
 * but it passes over most assertions, so the caller tests the result.
 */
export function samplePattern(
  pattern: Pattern,
  style: SampleStyle,
  { min, max }: Span = { min: 0, max: Infinity },
): string {
  return sampleChoice(parsePattern(pattern).alternatives, min, max, { style, captures: undefined });
}

function sampleChoice(choices: AST.Alternative[], min: number, max: number, state: State): string {
  const { style } = state;
  let fitting = choices;
  if (choices.length > 1) {
    fitting = choices.filter((choice) => spanOf(choice).min <= max && spanOf(choice).max >= min);
  }
  const { elements } = style.pick(fitting.length > 0 ? fitting : choices);
  let text = '';
  for (const [index, element] of elements.entries()) {
    if (element.type === 'Assertion' && element.kind === 'lookbehind' && !element.negate) {
      // What came before must end so: by adding it, or by writing it over that end.
      const ending = sampleChoice(element.alternatives, 0, max, state);
      text = style.pick([text, text.slice(0, -ending.length || undefined)]) + ending;
    }
    // A group shares the length with the backreferences that will repeat it.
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
    text =
      least > 1 || !style.join
        ? text + piece
        : style.join(text, piece, elements[index - 1], element);
  }
  return text;
}

function sampleElement(node: AST.Element, min: number, max: number, state: State): string {
  const { style } = state;
  if (isSingle(node)) return style.character(node);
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
    case 'Quantifier': {
      if (!style.repeated || !isSingle(node.element)) return sampleRepeats(node, min, max, state);
      const least = Math.min(node.max, Math.max(node.min, min));
      return style.repeated(node, node.element, least, Math.max(least, Math.min(node.max, max)));
    }
  }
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
  const count = state.style.count(node, least, most);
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
