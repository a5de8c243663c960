import { decode, encodingOf } from './decode.js';
import type { Entry } from './document.js';
import { limitOf, NOT_TEXT, type ReadOptions } from './entries.js';
import { formatByContent } from './format.js';
import { readJson } from './json.js';
import { readYaml } from './yaml.js';

/** Reads a JSON or YAML file that is in memory, for a caller that cannot wait. */
export function readWhole(bytes: Buffer, options: ReadOptions): Entry[] {
  const encoding = encodingOf(bytes);
  if (!encoding) return [{ kind: 'error', message: NOT_TEXT }];
  const text = decode(bytes, encoding);
  if (typeof text !== 'string') return [text];
  const format = options.format ?? formatByContent(text, { complete: true }) ?? 'json';
  const limit = limitOf(format, options);
  if (bytes.length > limit.bytes) return [{ kind: 'error', message: limit.message }];
  if (format === 'yaml') return readYaml(text, options);
  return text.trim() === '' ? [] : readJson(text, { trailingCommas: format === 'jsonc' });
}
