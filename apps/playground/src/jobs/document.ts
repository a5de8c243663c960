import { type MemberNode, parse, type ValueNode } from '@humanwhocodes/momoa';
import type { Path } from '@plainspec/core';
import { isStackOverflow } from '@plainspec/core/internal';
import { MAX_TEXT } from '../state.js';
import { errorAt, type Problem, type Range, warningAt } from './problem.js';

/** A text that was read, with the way back from a path to its place. */
export interface Document {
  readonly value: unknown;
  /** A path that leads nowhere gives the last value on its way. `column` counts from 1 in a string. */
  readonly locate: (path: Path, part?: { key?: boolean; column?: number }) => Range;
}

const START: Range = { from: 0, to: 0 };

const rangeOf = ({ loc }: Pick<ValueNode, 'loc'>): Range => ({
  from: loc.start.offset,
  to: loc.end.offset,
});

const keyOf = ({ name }: MemberNode): string => (name.type === 'String' ? name.value : name.name);

function escapeWarnings(text: string, { from, to }: Range): Problem[] {
  return [...text.slice(from, to).matchAll(/\\(.)/g)]
    .filter(([, letter = '']) => !/['"\\/bfnrtvux0]/.test(letter))
    .map(({ 1: letter, index }) =>
      warningAt(
        { from: from + index, to: from + index + 2 },
        `\\${letter} reads as a plain ${letter}. Write \\\\${letter} to keep the backslash.`,
      ),
    );
}

function toValue(node: ValueNode, text: string, problems: Problem[]): unknown {
  switch (node.type) {
    case 'Object': {
      const entries = new Map<string, unknown>();
      for (const member of node.members) {
        const key = keyOf(member);
        const place = rangeOf(member.name);
        if (entries.has(key)) problems.push(errorAt(place, `The key "${key}" appears twice.`));
        if (member.name.type === 'String') toValue(member.name, text, problems);
        entries.set(key, toValue(member.value, text, problems));
      }
      return Object.fromEntries(entries);
    }
    case 'Array':
      return node.elements.map(({ value }) => toValue(value, text, problems));
    case 'String':
      for (const warning of escapeWarnings(text, rangeOf(node))) problems.push(warning);
      return node.value;
    case 'Number':
      // momoa takes a lone dot for a number.
      if (Number.isNaN(node.value)) {
        const { from } = rangeOf(node);
        problems.push(errorAt({ from, to: from + 1 }, 'This is not a number.'));
      }
      return node.value;
    case 'Boolean':
      return node.value;
    case 'Null':
      return null;
    case 'NaN':
      return Number.NaN;
    case 'Infinity':
      return node.sign === '-' ? -Infinity : Infinity;
  }
}

/** The word at a column of a string's value, in its source, where an escape takes several characters. */
function wordAt(text: string, string: Range, column: number): Range {
  const source = text.slice(string.from + 1, string.to - 1);
  let left = column - 1;
  for (const { 0: piece, index } of source.matchAll(/\\(?:u.{4}|x..|\r\n|.)|./gs)) {
    if (/^\\[\r\n]/.test(piece) || left-- > 0) continue;
    const from = string.from + 1 + index;
    return { from, to: from + (/^#?[\w-]+/.exec(source.slice(index))?.[0] ?? piece).length };
  }
  return string;
}

function locator(root: ValueNode, text: string): Document['locate'] {
  return (path, { key, column } = {}) => {
    let node = root;
    let name: Range | undefined;
    let found = true;
    for (const step of path) {
      const member =
        node.type === 'Object' ? node.members.find((each) => keyOf(each) === `${step}`) : undefined;
      const child = node.type === 'Array' ? node.elements[Number(step)] : member;
      found = child !== undefined;
      if (!child) break;
      node = child.value;
      name = member && rangeOf(member.name);
    }
    const range = rangeOf(node);
    if (found && key && name) return name;
    if (found && column && node.type === 'String') return wordAt(text, range, column);
    // Underlining the whole of an object would hide the marks inside it.
    const isContainer = node.type === 'Object' || node.type === 'Array';
    return isContainer ? { from: name?.from ?? range.from, to: range.from + 1 } : range;
  };
}

/** momoa blames the last token for a missing one, so this asks whether it would have read on. */
function endsTooSoon(text: string): boolean {
  try {
    parse(`${text}\n@`, { mode: 'json5' });
    return false;
  } catch (error) {
    return (error as { offset: number }).offset >= text.length;
  }
}

function syntaxProblem(error: unknown, text: string): Problem {
  const { offset } = error as { offset?: number };
  if (offset === undefined) {
    if (isStackOverflow(error)) return errorAt(START, 'This is nested too deeply.');
    throw error;
  }
  const end = text.trimEnd().length;
  const { message } = error as Error;
  if (endsTooSoon(text)) {
    const advice = 'The text ends too soon. Is a quote or a bracket left open?';
    return errorAt({ from: end - 1, to: end }, advice);
  }
  const reason = message.replace(/ \(\d+:\d+\)$/, '');
  const [token = '', word] = /^(?:([\p{L}_$][\p{L}\d_$]{0,40})|.)/su.exec(text.slice(offset)) ?? [];
  const range = { from: offset, to: offset + token.length };
  if (!reason.startsWith('Unexpected')) return errorAt(range, reason);
  const advice = word
    ? 'Is a comma or a pair of quotes missing? Only data is read here: no names, calls or other code.'
    : 'Is a comma, a colon or a quote missing before it?';
  return errorAt(range, `Unexpected ${JSON.stringify(token)}. ${advice}`);
}

/** Reads JSON5. There is no document if the text is blank or one of the problems is an error. */
export function readDocument(text: string): { document?: Document; problems: Problem[] } {
  if (text.length > MAX_TEXT) {
    const message = `This is too long: the limit is ${MAX_TEXT.toLocaleString('en')} characters.`;
    return { problems: [errorAt(START, message)] };
  }
  if (text.trim() === '') return { problems: [] };
  try {
    // Without the newline, momoa 3.3 never returns from an open string that ends in a backslash.
    const { body } = parse(`${text}\n`, { mode: 'json5' });
    const problems: Problem[] = [];
    const value = toValue(body, text, problems);
    if (problems.some(({ severity }) => severity === 'error')) return { problems };
    return { document: { value, locate: locator(body, text) }, problems };
  } catch (error) {
    return { problems: [syntaxProblem(error, text)] };
  }
}
