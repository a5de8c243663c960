import { reasonOf } from '../failure.js';
import { decode, encodingOf } from './decode.js';
import type { Entry, Notice } from './document.js';
import { type DataFormat, formatByContent } from './format.js';
import { readJson } from './json.js';
import { readJsonLines } from './json-lines.js';
import { readYaml, type YamlOptions } from './yaml.js';

export interface ReadOptions extends YamlOptions {
  /** Unless given, the first lines tell it. */
  readonly format?: DataFormat;
  /** Whether it is a schema or an API document, and no data. */
  readonly isSource?: boolean;
}

export const NOT_TEXT = 'the file is UTF-32 or binary; save it with the encoding UTF-8';

const MEGABYTE = 1_000_000;

/** The most that is held in memory at once: a whole file, or one line of JSON Lines. */
const LIMITS: Readonly<Record<DataFormat, number>> = { json: 50, jsonc: 50, jsonl: 50, yaml: 10 };

/** GitHub's API is over 10 MB of YAML. It is mostly prose, which takes less memory than data does. */
const SOURCE_LIMITS: typeof LIMITS = { ...LIMITS, yaml: 25 };

export function limitOf(
  format: DataFormat,
  { isSource }: ReadOptions,
): { bytes: number; message: string } {
  const megabytes = (isSource ? SOURCE_LIMITS : LIMITS)[format];
  const limit = `the limit of ${megabytes} MB`;
  const advice = isSource
    ? 'split it into files that refer to each other'
    : 'JSON Lines files have no limit';
  const message =
    format === 'jsonl'
      ? `the line is longer than ${limit}`
      : `the file is larger than ${limit} for ${format.toUpperCase()}; ${advice}`;
  return { bytes: megabytes * MEGABYTE, message };
}

const error = (message: string): Notice[] => [{ kind: 'error', message }];

async function* read(
  source: AsyncIterator<Buffer>,
  options: ReadOptions,
): AsyncGenerator<Iterable<Entry>> {
  const head: Buffer[] = [];
  let size = 0;
  let ended = false;
  async function readUntil(enough: (latest: Buffer) => boolean): Promise<void> {
    while (!ended) {
      const next = await source.next();
      if (next.done) ended = true;
      else {
        head.push(next.value);
        size += next.value.length;
        if (enough(next.value)) return;
      }
    }
  }

  await readUntil(() => size >= 4);
  const encoding = encodingOf(Buffer.concat(head));
  if (!encoding) return yield error(NOT_TEXT);

  let { format } = options;
  while (!format) {
    const full = () => size > limitOf('json', options).bytes;
    format = formatByContent(new TextDecoder(encoding).decode(Buffer.concat(head)), {
      complete: ended || full(),
    });
    if (!format) await readUntil((latest) => full() || latest.includes('\n'));
  }

  const limit = limitOf(format, options);
  if (format === 'jsonl') {
    async function* chunks(): AsyncGenerator<Buffer> {
      yield* head.splice(0);
      yield* { [Symbol.asyncIterator]: () => source };
    }
    return yield* readJsonLines(chunks(), encoding, limit);
  }

  await readUntil(() => size > limit.bytes);
  if (size > limit.bytes) return yield error(limit.message);
  const text = decode(Buffer.concat(head.splice(0)), encoding);
  if (typeof text !== 'string') yield [text];
  else if (format === 'yaml') yield readYaml(text, options);
  else if (text.trim() !== '') yield readJson(text, { trailingCommas: format === 'jsonc' });
}

/**
 * The way in for sources and data: bytes to documents, in batches. What cannot be read becomes
 * an entry too. Each batch must be used up before the next is asked for.
 */
export async function* readEntries(
  bytes: AsyncIterable<Buffer>,
  options: ReadOptions,
): AsyncGenerator<Iterable<Entry>> {
  const source = bytes[Symbol.asyncIterator]();
  try {
    yield* read(source, options);
  } catch (thrown) {
    yield error(thrown instanceof RangeError ? 'nested too deeply' : reasonOf(thrown));
  } finally {
    await source.return?.();
  }
}
