import { extname } from 'node:path';
import { LINE_BREAK } from './document.js';

export const DATA_FORMATS = ['json', 'jsonc', 'jsonl', 'yaml'] as const;
export type DataFormat = (typeof DATA_FORMATS)[number];

const BY_EXTENSION: Readonly<Record<string, DataFormat>> = {
  '.json': 'json',
  '.jsonc': 'jsonc',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.yaml': 'yaml',
  '.yml': 'yaml',
};

export const extensionOf = (file: string): string => extname(file).toLowerCase();

export const formatByName = (file: string): DataFormat | undefined =>
  BY_EXTENSION[extensionOf(file)];

const LANGUAGES: Readonly<Record<string, 'js' | 'ts'>> = {
  '.js': 'js',
  '.cjs': 'js',
  '.mjs': 'js',
  '.jsx': 'js',
  '.ts': 'ts',
  '.cts': 'ts',
  '.mts': 'ts',
  '.tsx': 'ts',
};

/** The language of a module, by its extension. */
export const languageByName = (file: string): 'js' | 'ts' | undefined =>
  LANGUAGES[extensionOf(file)];

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** Tells the format from the first two lines with text. `undefined` asks to see more of the file. */
export function formatByContent(
  start: string,
  { complete }: { complete: boolean },
): DataFormat | undefined {
  const lines = start.split(LINE_BREAK);
  if (!complete) lines.pop();
  const [first, second] = lines.filter((line) => line.trim() !== '');
  if (first === undefined || (second === undefined && !complete))
    return complete ? 'json' : undefined;
  if (second?.startsWith('---')) return 'yaml';
  if (isJson(first)) return second?.trimStart().startsWith('/*') ? 'json' : 'jsonl';
  // A record on the second line, unindented, shows JSON Lines whose first line is broken.
  if (!/^\s*[-#%[/]/.test(first) && second?.startsWith('{') && isJson(second)) return 'jsonl';
  return /^\s*([{[]|\/[/*])/.test(first) ? 'json' : 'yaml';
}
