import { Failure, type Position, placeOf } from '../failure.js';
import { EXIT, type Host } from '../host.js';
import type { Document } from '../read/document.js';
import { readEntries } from '../read/entries.js';
import { formatByName } from '../read/format.js';
import { bytesOf, displayName, findFiles, STDIN } from '../read/inputs.js';
import { loadSource } from '../source/load.js';
import { writerTo } from '../write/sink.js';
import { colorsFor, createProgress, warn } from '../write/terminal.js';
import {
  type Finding,
  jsonReport,
  summarize,
  summaryLine,
  type Tally,
  textReport,
} from './check-report.js';
import { createJudge, type Judgement } from './judge.js';
import type { CheckOptions } from './options.js';

/** How many documents may wait for their async steps at once. */
const MOST_WAITING = 100;

function statusOf({ unreadable, invalid }: Tally): number {
  if (unreadable > 0) return EXIT.failed;
  return invalid > 0 ? EXIT.invalid : EXIT.ok;
}

export async function check(
  source: string,
  data: readonly string[],
  options: CheckOptions,
  host: Host,
): Promise<number> {
  if (data.length === 0 && host.stdin.isTTY) {
    throw new Failure('name the data to check: files, globs, or - for standard input');
  }
  const { files, unmatched } = await findFiles(data.length > 0 ? data : [STDIN], host.cwd());
  if (files.length + unmatched.length === 0) throw new Failure('the arguments only exclude files');
  if (source === STDIN && files.includes(STDIN)) {
    throw new Failure('the source and the data cannot both come from standard input');
  }
  const loaded = await loadSource(source, options, host);
  host.saveMemory?.();
  const judge = createJudge(loaded, options);
  const coercing =
    loaded.parameters && !options.coerce && createJudge(loaded, { ...options, coerce: true });
  let wantsCoercion = false;

  function judgeAndCompare(document: Document, file: string): Judgement {
    const judgement = judge(document, file);
    if (coercing && !wantsCoercion && Array.isArray(judgement) && judgement.length > 0) {
      const coerced = coercing(document, file);
      wantsCoercion = Array.isArray(coerced) && coerced.length < judgement.length;
    }
    return judgement;
  }

  const report =
    options.format === 'json' ? jsonReport() : textReport(colorsFor(host.stdout, host));
  const write = writerTo(host.stdout);
  const progress = createProgress(host);
  const tally: Tally = { files: 0, valid: 0, invalid: 0, unreadable: 0 };
  const judged = () => tally.valid + tally.invalid + tally.unreadable;
  let pending = '';

  function record(findings: readonly Finding[]): void {
    if (findings.length === 0) tally.valid++;
    else if (findings[0]?.code === 'unreadable') tally.unreadable++;
    else tally.invalid++;
    for (const finding of findings) pending += report.finding(finding);
  }

  /** The judgements from the first that is a promise on, so that the report keeps the file's order. */
  const waiting: Judgement[] = [];

  function recordInTurn(judgement: Judgement): void {
    if (waiting.length > 0 || judgement instanceof Promise) waiting.push(judgement);
    else record(judgement);
  }

  async function recordWaiting(): Promise<void> {
    for (const judgement of waiting.splice(0)) record(await judgement);
  }

  function flush(): Promise<boolean> {
    const text = pending;
    pending = '';
    if (text) progress.clear();
    return write(text);
  }

  /** Gives `false` if the report's reader went away. */
  async function checkFile(path: string): Promise<boolean> {
    const file = displayName(path);
    const before = judged();
    let warned = false;
    tally.files++;
    const reading = { format: options.input ?? formatByName(path), ignoreTags: options.ignoreTags };
    for await (const batch of readEntries(bytesOf(path, host), reading)) {
      for (const entry of batch) {
        if (entry.kind === 'document') recordInTurn(judgeAndCompare(entry, file));
        else if (entry.kind === 'error')
          recordInTurn([unreadable(file, entry.message, entry.position)]);
        else if (!warned) {
          warned = true;
          progress.clear();
          warn(host, `${placeOf(file, entry.position)}: ${entry.message}`);
        }
        if (waiting.length >= MOST_WAITING) await recordWaiting();
      }
      await recordWaiting();
      if (!(await flush())) return false;
      progress.update(() => `${summarize(tally)} so far, reading ${file}`);
    }
    if (judged() === before) record([unreadable(file, 'is empty: there is no data to check')]);
    return true;
  }

  for (const pattern of unmatched) record([unreadable(displayName(pattern), 'no file matches')]);
  for (const path of files) if (!(await checkFile(path))) break;
  pending += report.end(tally);
  progress.clear();

  const status = statusOf(tally);
  const isHeard = await flush();
  if (wantsCoercion) warn(host, 'parameters are sent as text; pass --coerce to read them from it');
  if (isHeard && options.format === 'text') {
    const { green, red } = colorsFor(host.stderr, host);
    host.stderr.write(`${(status === EXIT.ok ? green : red)(summaryLine(tally))}\n`);
  }
  return status;
}

const unreadable = (file: string, message: string, position?: Position): Finding => ({
  file,
  ...position,
  path: [],
  code: 'unreadable',
  message,
});
