import { commentLayout } from './comments.js';
import { gap, group, ifBroken, indent, join, type Layout, list, space } from './layout.js';
import { propertyName } from './literals.js';

/** A TypeScript type, with enough structure to simplify it and to place parentheses. */
export type Type =
  | { readonly kind: 'word'; readonly text: string }
  /** Anything else that needs no parentheses. `braces` marks an object type. */
  | { readonly kind: 'atom'; readonly layout: Layout; readonly braces?: boolean }
  | { readonly kind: 'function' }
  | { readonly kind: 'union' | 'intersection'; readonly members: readonly Type[] };

export const word = (text: string): Type => ({ kind: 'word', text });
export const atom = (...layout: Layout[]): Type => ({ kind: 'atom', layout });
export const unknown = word('unknown');

export const isWord = (type: Type, text: string): boolean =>
  type.kind === 'word' && type.text === text;

/** Whether the type is known to take every value of the primitive type named `text`. */
export const includes = (type: Type, text: string): boolean =>
  type.kind === 'union'
    ? type.members.some((member) => isWord(member, text))
    : isWord(type, text) || isWord(type, 'unknown');

export const isWords = (type: Type): boolean =>
  type.kind === 'word' || (type.kind === 'union' && type.members.every(isWords));

function combine(kind: 'union' | 'intersection', types: readonly Type[]): Type {
  const [absorbing, neutral] = kind === 'union' ? ['unknown', 'never'] : ['never', 'unknown'];
  const distinct = new Map<unknown, Type>();
  for (const type of types.flatMap((type) => (type.kind === kind ? type.members : [type]))) {
    distinct.set(type.kind === 'word' ? type.text : type, type);
  }
  if (distinct.has(absorbing)) return word(absorbing);
  distinct.delete(neutral);
  const members = [...distinct.values()];
  return members.length > 1 ? { kind, members } : (members[0] ?? word(neutral));
}

export const unionOf = (types: readonly Type[]): Type => combine('union', types);
export const intersectionOf = (types: readonly Type[]): Type => combine('intersection', types);

export const without = (type: Type, text: string): Type =>
  unionOf((type.kind === 'union' ? type.members : [type]).filter((one) => !isWord(one, text)));

/** The type where it must bind tightly: before `[]` or `?`, or inside an intersection. */
export function operand(type: Type): Layout {
  return type.kind === 'word' || type.kind === 'atom' ? typeLayout(type) : enclosed('(', type, ')');
}

export function enclosed(open: string, type: Type, close: string): Layout {
  const ownLines = type.kind === 'union' && !hugs(type.members);
  return ownLines
    ? group(open, unionLines(type.members), gap, close)
    : [open, typeLayout(type), close];
}

export const arrayOf = (item: Type): Type =>
  item.kind === 'word' ? word(`${item.text}[]`) : atom(operand(item), '[]');

export interface Member {
  readonly key: string;
  readonly type: Type;
  readonly optional?: boolean;
  readonly comment?: string;
}

/** An object type, with an index signature if `others` is given. */
export function objectOf(members: readonly Member[], others?: Type): Type {
  const lines: Layout[] = members.map(({ key, type, optional, comment }) => [
    commentLayout(comment),
    `${propertyName(key)}${optional ? '?' : ''}: `,
    typeLayout(type),
  ]);
  if (others) lines.push(['[key: string]: ', typeLayout(others)]);
  const layout = list('{}', lines, { separator: ';', expand: lines.length > 1 });
  return { kind: 'atom', layout, braces: true };
}

/** `{ … } | null` keeps its brace on the first line. */
function hugs(members: readonly Type[]): boolean {
  const rest = members.filter((type) => !isWord(type, 'null') && !isWord(type, 'undefined'));
  return rest.length === 1 && rest[0]?.kind === 'atom';
}

const unionMember = (type: Type): Layout =>
  type.kind === 'function' || type.kind === 'intersection' ? operand(type) : typeLayout(type);

function unionLines(members: readonly Type[]): Layout {
  const lines = members.map((member) => indent(unionMember(member)));
  return indent(gap, ifBroken('| '), join([space, '| '], lines));
}

export function typeLayout(type: Type): Layout {
  switch (type.kind) {
    case 'word':
      return type.text;
    case 'atom':
      return type.layout;
    case 'function':
      return '(...args: never[]) => unknown';
    case 'union':
      return hugs(type.members)
        ? join(' | ', type.members.map(unionMember))
        : group(unionLines(type.members));
    case 'intersection': {
      const members = type.members.map(operand);
      const allWords = type.members.every((member) => member.kind === 'word');
      return allWords ? group(indent(join([' &', space], members))) : join(' & ', members);
    }
  }
}
