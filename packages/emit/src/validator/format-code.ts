import { escapeUnsafe } from '../print/literals.js';

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/;
const OPERATOR = /=>|[!=]==?|(?:&&|\|\||\?\?|<<|>>>?|[<>])=?|[-+*|&^]?=|\?(?!\.)/;

/** The generator writes no comment, template or regular expression, and its strings are JSON's. */
const TOKEN = new RegExp(`${STRING.source}|${OPERATOR.source}|\\{\\}|[\\w$]+|.`, 'gs');
const SPACED = new RegExp(`^(?:${OPERATOR.source})$`);

const BEFORE_SPACE = ['if', 'for', 'switch', 'catch', 'else', ',', ';', ':'];
const STATEMENT_ENDS = ['{', '}', ';'];
const CONTINUATIONS = ['else', 'catch', 'finally'];

/** Code stays narrow however deep it nests. */
const DEEPEST_INDENT = 20;

const isSpaced = (before: string, token: string): boolean =>
  SPACED.test(before) ||
  SPACED.test(token) ||
  BEFORE_SPACE.includes(before) ||
  (before === ')' && /^[\w{]/.test(token)) ||
  token === '{' ||
  before === '}';

/** Generated code with one statement on each line. */
export function formatCode(code: string): string {
  const tokens = code.match(TOKEN) ?? [];
  const lines: string[] = [];
  let line = '';
  let braces = 0;
  let parentheses = 0;
  function endLine(): void {
    if (line) lines.push('  '.repeat(Math.min(braces, DEEPEST_INDENT)) + line.trim());
    line = '';
  }
  for (const [index, token] of tokens.entries()) {
    if (token === '}') {
      endLine();
      braces--;
    }
    const needsSpace = token !== ' ' && !line.endsWith(' ');
    if (needsSpace && isSpaced(tokens[index - 1] ?? '', token)) line += ' ';
    line += escapeUnsafe(token);
    if (token === '(') parentheses++;
    if (token === ')') parentheses--;
    const goesOn = CONTINUATIONS.includes(tokens[index + 1] ?? '') && token === '}';
    if (STATEMENT_ENDS.includes(token) && parentheses === 0 && !goesOn) endLine();
    if (token === '{') braces++;
  }
  endLine();
  return lines.join('\n');
}
