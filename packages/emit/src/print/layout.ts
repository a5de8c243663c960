import { ConversionError } from '@plainspec/core';

/** Text with optional line breaks. A group takes all of its breaks, or none if it fits on the line. */
export type Layout =
  | string
  | readonly Layout[]
  | { readonly kind: 'group'; readonly body: Layout; readonly broken: boolean }
  | { readonly kind: 'indent'; readonly body: Layout }
  | { readonly kind: 'choice'; readonly broken: Layout; readonly flat: string }
  | { readonly kind: 'newline' };

const WIDTH = 100;
const MAX_LENGTH = 100_000_000;

export const newline: Layout = { kind: 'newline' };
export const ifBroken = (broken: Layout, flat = ''): Layout => ({ kind: 'choice', broken, flat });
export const space = ifBroken(newline, ' ');
export const gap = ifBroken(newline);
export const indent = (...body: Layout[]): Layout => ({ kind: 'indent', body });
export const group = (...body: Layout[]): Layout => ({ kind: 'group', body, broken: breaks(body) });

const isSequence = Array.isArray as (layout: Layout) => layout is readonly Layout[];

/** Whether this can never stand on one line. */
export function breaks(layout: Layout): boolean {
  if (typeof layout === 'string') return false;
  if (isSequence(layout)) return layout.some(breaks);
  if (layout.kind === 'indent') return breaks(layout.body);
  return layout.kind === 'group' ? layout.broken : layout.kind === 'newline';
}

export const join = (separator: Layout, parts: readonly Layout[]): Layout =>
  parts.map((part, index) => (index === 0 ? part : [separator, part]));

/** Items between brackets: all on one line, or one on each. */
export function list(
  brackets: '()' | '[]' | '{}',
  items: readonly Layout[],
  { separator = ',', expand = false } = {},
): Layout {
  if (items.length === 0) return brackets;
  const edge = expand ? newline : brackets === '{}' ? space : gap;
  const body = indent(edge, join([separator, space], items), ifBroken(separator));
  return group(brackets.charAt(0), body, edge, brackets.charAt(1));
}

type Task = readonly [layout: Layout, depth: number, broken: boolean];

/** Whether `body` on one line, and what follows it up to the next break, fits in so many `columns`. */
function fits(body: Layout, following: readonly Task[], columns: number): boolean {
  const stack: [readonly Layout[], next: number, broken: boolean][] = [[[body], 0, false]];
  let unread = following.length;
  for (let left = columns; left >= 0; ) {
    const top = stack.at(-1);
    if (!top) {
      const task = following[--unread];
      if (!task) return true;
      stack.push([[task[0]], 0, task[2]]);
      continue;
    }
    const layout = top[0][top[1]++];
    const broken = top[2];
    if (layout === undefined) stack.pop();
    else if (typeof layout === 'string') left -= layout.length;
    else if (isSequence(layout)) stack.push([layout, 0, broken]);
    else if (layout.kind === 'newline') return true;
    else if (layout.kind !== 'choice') stack.push([[layout.body], 0, broken]);
    else stack.push([[broken ? layout.broken : layout.flat], 0, broken]);
  }
  return false;
}

/** The text of a layout whose first line starts at `start`. */
export function render(root: Layout, start = 0): string {
  const lines: string[] = [];
  const tasks: Task[] = [[root, 0, true]];
  let line = '';
  let length = 0;
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [layout, depth, broken] = task;
    if (typeof layout === 'string') line += layout;
    else if (isSequence(layout)) {
      for (let index = layout.length; index--; ) tasks.push([layout[index] ?? '', depth, broken]);
    } else if (layout.kind === 'indent') tasks.push([layout.body, depth + 1, broken]);
    else if (layout.kind === 'choice') {
      tasks.push([broken ? layout.broken : layout.flat, depth, broken]);
    } else if (layout.kind === 'group') {
      const columns = WIDTH - line.length - (lines.length === 0 ? start : 0);
      tasks.push([
        layout.body,
        depth,
        broken && (layout.broken || !fits(layout.body, tasks, columns)),
      ]);
    } else {
      lines.push(line.trimEnd());
      length += line.length;
      line = '  '.repeat(depth);
      if (length > MAX_LENGTH) {
        const reason = 'the source would be longer than 100,000,000 characters';
        throw new ConversionError([{ path: [], reason }]);
      }
    }
  }
  lines.push(line);
  return lines.join('\n');
}

/** A file of these statements, with an empty line between them. */
export const renderFile = (statements: readonly Layout[]): string =>
  render([join([newline, newline], statements), newline]);
