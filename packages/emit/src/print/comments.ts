import type { Node } from '@plainspec/core';
import { type Layout, newline, render } from './layout.js';
import { escapeUnsafe } from './literals.js';
import { valueLayout } from './value.js';

const TEXT_WIDTH = 88;

/** What a doc comment should say of a node, if anything. */
export function commentOf(node: Node): string | undefined {
  const { title, description, deprecated } = node.annotations ?? {};
  const texts = [title, description].map((text) => (typeof text === 'string' ? text.trim() : ''));
  const tags: string[] = [];
  const shownDefault = node.default && oneLine(node.default.value);
  if (shownDefault) tags.push(`@default ${shownDefault}`);
  if (deprecated === true) tags.push('@deprecated');
  return [...new Set(texts), tags.join('\n')].filter(Boolean).join('\n\n') || undefined;
}

function oneLine(value: unknown): string | undefined {
  let printable = true;
  const text = render(valueLayout(value, [], () => (printable = false)));
  return printable && !text.includes('\n') ? text : undefined;
}

function wrap(line: string): string[] {
  if (line.length <= TEXT_WIDTH || line.startsWith('@default')) return [line];
  const lines: string[] = [];
  let current = '';
  for (const word of line.split(/(?<=\S)(?= )/)) {
    if (current && current.length + word.length > TEXT_WIDTH) {
      lines.push(current);
      current = word.trimStart();
    } else current += word;
  }
  return [...lines, current];
}

/** A doc comment and the line break after it; nothing, where there is no text. */
export function commentLayout(text: string | undefined): Layout {
  if (!text?.trim()) return '';
  const lines = text
    .trim()
    .replaceAll('*/', '*\\/')
    // Compilers obey these even in a doc comment.
    .replace(/@(?=ts-|jsx|internal|__)/gi, '\\u0040')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .flatMap((line) => wrap(escapeUnsafe(line.replaceAll('\t', '  '))));
  if (lines.length === 1) return [`/** ${lines[0]} */`, newline];
  return ['/**', newline, lines.map((line) => [` * ${line}`, newline]), ' */', newline];
}

/** Any text as a doc comment that it cannot escape from, with a final line break. */
export const printComment = (text: string): string => render(commentLayout(text));
