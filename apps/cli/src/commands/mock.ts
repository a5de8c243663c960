import { randomInt } from 'node:crypto';
import { ConversionError, is, parseSpec, type Spec } from '@plainspec/core';
import { isEqual, issuesWithoutCode } from '@plainspec/core/internal';
import { printValue } from '@plainspec/emit';
import { generateInvalid, generateMocks, MockError, serializeMock } from '@plainspec/mock';
import { counted, Failure } from '../failure.js';
import { EXIT, type Host } from '../host.js';
import { extensionOf, formatByName, languageByName } from '../read/format.js';
import { loadSource } from '../source/load.js';
import { deliver, protectSource } from '../write/sink.js';
import { createProgress, warn } from '../write/terminal.js';
import type { MockFormat, MockOptions } from './options.js';

/** About how much text is made between two writes. */
const BATCH_LENGTH = 64_000;

/** Files that none of the formats would suit. YAML is not among them, since JSON is YAML. */
const UNWRITTEN_EXTENSIONS = ['.cjs', '.csv', '.tsv', '.xml', '.toml', '.sql'];

function formatFor(out: string | undefined): MockFormat {
  if (out === undefined) return 'json';
  const extension = extensionOf(out);
  if (UNWRITTEN_EXTENSIONS.includes(extension)) {
    throw new Failure(
      `--out ${out}: mocks are written as JSON, JSON Lines or an ES module, not as ${extension}. ` +
        'Change the extension, or give --format.',
    );
  }
  return languageByName(out) ?? (formatByName(out) === 'jsonl' ? 'jsonl' : 'json');
}

interface ListSyntax {
  readonly open: string;
  item(value: unknown, index: number): string;
  readonly close: string;
}

const indented = (text: string): string => `\n${text.trimEnd()}`.replaceAll('\n', '\n  ');

const MODULE: ListSyntax = {
  open: 'export default [',
  item: (value) => `${indented(printValue(value, { column: 3 }))},`,
  close: '\n];\n',
};

/** A list is written item by item in every format, so that its length costs no memory. */
const LISTS: Readonly<Record<MockFormat, ListSyntax>> = {
  json: {
    open: '[',
    item: (value, index) => (index === 0 ? '' : ',') + indented(serializeMock(value)),
    close: '\n]\n',
  },
  jsonl: { open: '', item: (value) => serializeMock(value, { format: 'jsonl' }), close: '' },
  js: MODULE,
  ts: MODULE,
};

interface Series {
  readonly length: number;
  slice(from: number, count: number): readonly unknown[];
}

function seriesOf(spec: Spec, format: MockFormat, options: MockOptions): Series {
  const { seed = randomInt(2 ** 31), mode, locale, assume, start = 0, count } = options;
  const shared = { seed, mode, locale, assume };
  if (!options.invalid) {
    return {
      length: count ?? 1,
      slice: (from, size) => generateMocks(spec, { ...shared, start: start + from, count: size }),
    };
  }
  // JSON writes a bigint as a number and a Date as text, which may be just what the spec asks for.
  const staysInvalid = ({ value }: { value: unknown }): boolean => {
    if (!format.startsWith('json')) return true;
    const written = JSON.parse(serializeMock({ value }, { format: 'jsonl' })).value;
    if (!assume) return !is(written, spec);
    // An assumed check must not run.
    return isEqual(written, value) || issuesWithoutCode(parseSpec(spec), written).length > 0;
  };
  const all = generateInvalid(spec, shared).filter(staysInvalid);
  const misses = all.slice(start, start + (count ?? all.length));
  return { length: misses.length, slice: (from, size) => misses.slice(from, from + size) };
}

function* listText(
  series: Series,
  syntax: ListSyntax,
  onProgress: (done: number) => void,
): Generator<string> {
  // Nothing is written until there is a first item, so an impossible spec leaves no stray bracket.
  let text = syntax.open;
  for (let done = 0, size = 1; done < series.length; ) {
    for (const value of series.slice(done, Math.min(size, series.length - done))) {
      text += syntax.item(value, done++);
    }
    yield text;
    onProgress(done);
    size = text.length < BATCH_LENGTH ? size * 2 : Math.ceil(size / 2);
    text = '';
  }
  yield text + syntax.close;
}

async function writeMocks(argument: string, options: MockOptions, host: Host): Promise<number> {
  const { out, format = formatFor(out) } = options;
  const source = await loadSource(argument, options, host);
  await protectSource(source.file, out, host);
  host.saveMemory?.();

  const series = seriesOf(source.spec, format, options);
  if (series.length < (options.count ?? 0)) {
    warn(
      host,
      `this source has only ${counted(series.length, 'near-miss value')} from that position`,
    );
  }
  const progress = createProgress(host);
  // On a terminal, the mocks themselves show the progress.
  const showsProgress = out !== undefined || !host.stdout.isTTY;
  const report = (done: number) => {
    if (showsProgress)
      progress.update(() => `${done.toLocaleString('en')} of ${counted(series.length, 'mock')}`);
  };
  try {
    const single = options.count === undefined && !options.invalid;
    const chunks = single
      ? [serializeMock(series.slice(0, 1)[0], { format })]
      : listText(series, LISTS[format], report);
    await deliver(chunks, out, host);
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    throw new Failure(`a mock cannot be written as ${format}. ${error.message}`);
  } finally {
    progress.clear();
  }
  return EXIT.ok;
}

export async function mock(argument: string, options: MockOptions, host: Host): Promise<number> {
  try {
    return await writeMocks(argument, options, host);
  } catch (error) {
    if (!(error instanceof MockError)) throw error;
    // The library's advice names an option, where the command has a flag.
    throw new Failure(error.message.replace(/\{ assume: \[(".*?")\] \}/, '--assume $1'));
  }
}
