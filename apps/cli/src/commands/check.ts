import { compile, type Spec } from '@plainspec/core';
import { Failure, type Position, placeOf, reasonOf } from '../failure.js';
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
import type { CheckOptions } from './options.js';

type Judge = (document: Document, file: string) => Finding[];

function createJudge(spec: Spec, { coerce = false }: CheckOptions): Judge {
  const { is, safeParse } = compile(spec);
  return ({ value, locate }, file) => {
    const atStart = (code: Finding['code'], message: string): Finding => ({
      file,
      ...locate([], 'value'),
      path: [],
      code,
      message,
    });
    try {
      if (!coerce && is(value)) return [];
      const result = safeParse(value, { coerce });
      if (result.success) return [];
      const findings = result.error.issues.map(({ path, code, message }): Finding => {
        const part = code === 'unknown_key' || code === 'invalid_key' ? 'key' : 'value';
        return { file, ...locate(path, part), path, code, message };
      });
      findings.sort(
        (a, b) => Number(a.line) - Number(b.line) || Number(a.column) - Number(b.column),
      );
      if (!result.error.truncated) return findings;
      return [
        ...findings,
        atStart('truncated', `only the first ${findings.length} issues are shown`),
      ];
    } catch (error) {
      return [atStart('unreadable', `could not be judged: ${reasonOf(error)}`)];
    }
  };
}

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
  const judge = createJudge((await loadSource(source, options, host)).spec, options);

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
    for await (const batch of readEntries(
      bytesOf(path, host),
      options.input ?? formatByName(path),
    )) {
      for (const entry of batch) {
        if (entry.kind === 'document') record(judge(entry, file));
        else if (entry.kind === 'error') record([unreadable(file, entry.message, entry.position)]);
        else if (!warned) {
          warned = true;
          progress.clear();
          warn(host, `${placeOf(file, entry.position)}: ${entry.message}`);
        }
      }
      if (!(await flush())) return false;
      progress.update(() => `${summarize(tally)} so far, reading ${file}`);
    }
    if (judged() === before) record([unreadable(file, 'is empty: there is no data to check')]);
    return true;
  }

  for (const pattern of unmatched) record([unreadable(pattern, 'no file matches')]);
  for (const path of files) if (!(await checkFile(path))) break;
  pending += report.end(tally);
  progress.clear();

  const status = statusOf(tally);
  if ((await flush()) && options.format === 'text') {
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
