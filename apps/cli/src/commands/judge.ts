import { compile, type DetailedIssue, parseSpec } from '@plainspec/core';
import { runsCode } from '@plainspec/core/internal';
import { reasonOf } from '../failure.js';
import type { Document } from '../read/document.js';
import type { Chosen } from '../source/load.js';
import { withoutUrlCredentials } from '../write/credentials.js';
import type { Finding } from './check-report.js';
import type { CheckOptions } from './options.js';
import { asDeclared } from './parameters.js';
import { secretsFinder, withoutSecrets } from './secrets.js';

/** A document's findings. It is a promise only if a step gave one, and then it never rejects. */
export type Judgement = Finding[] | Promise<Finding[]>;

const MOST_ISSUES = 100;

/**
 * The fastest check cannot wait, so it gives up at a promise, and the step is then called again. A
 * source with code gets that check only after this many documents have shown no promise.
 */
const DOCUMENTS_BEFORE_TRUST = 1000;

const atStart = (
  { locate }: Document,
  file: string,
  code: Finding['code'],
  message: string,
): Finding => ({ file, ...locate([], 'value'), path: [], code, message });

const maskText = <Part>(part: Part): Part | string =>
  typeof part === 'string' ? withoutUrlCredentials(part) : part;

export function createJudge(
  { spec, parameters }: Chosen,
  { coerce = false, hideValues = false }: CheckOptions,
): (document: Document, file: string) => Judgement {
  const root = parseSpec(spec);
  // One issue more than is shown tells that there are more.
  const checks = compile(spec, { coerce, showValues: !hideValues, maxIssues: MOST_ISSUES + 1 });
  const secretsIn = secretsFinder(root, { hideValues });
  let documentsUntilTrust = runsCode(root) ? DOCUMENTS_BEFORE_TRUST : 0;

  function findingsOf(issues: readonly DetailedIssue[], document: Document, file: string) {
    let secrets: Set<string> | undefined;
    const findings = issues.slice(0, MOST_ISSUES).map((issue): Finding => {
      const { path, code } = issue;
      let { message, params } = issue;
      const isAboutKey = issue.code === 'unknown_key' || issue.code === 'invalid_key';
      // Core shows every key, and a key may be a URL.
      if (isAboutKey && issue.params.key !== withoutUrlCredentials(issue.params.key)) {
        const key = withoutUrlCredentials(issue.params.key);
        params = { key };
        message = `expected ${issue.expected}, received the key ${JSON.stringify(key)}`;
      }
      if (code === 'custom' && !message.startsWith(`expected ${issue.expected}, received `)) {
        secrets ??= secretsIn(document.value);
        message = withoutSecrets(message, secrets);
      }
      const position = document.locate(path, isAboutKey ? 'key' : 'value');
      return { file, ...position, path: path.map(maskText), code, message, params };
    });
    findings.sort((a, b) => Number(a.line) - Number(b.line) || Number(a.column) - Number(b.column));
    if (issues.length <= MOST_ISSUES) return findings;
    const message = `only the first ${MOST_ISSUES} issues are shown`;
    return [...findings, atStart(document, file, 'truncated', message)];
  }

  function unjudged(error: unknown, document: Document, file: string): Finding[] {
    const reason = withoutSecrets(reasonOf(error), secretsIn(document.value));
    return [atStart(document, file, 'unreadable', `could not be judged: ${reason}`)];
  }

  function passesQuickly(value: unknown): boolean {
    if (coerce || documentsUntilTrust-- > 0) return false;
    try {
      return checks.is(value);
    } catch {
      // The full check waits for the promise, or meets the error again.
      return false;
    }
  }

  return (written, file) => {
    const document = coerce && parameters ? asDeclared(written, root, parameters) : written;
    if (passesQuickly(document.value)) return [];
    try {
      // Of core's checks, only this one gives a promise just when a step does.
      const result = checks['~standard'].validate(document.value);
      const findingsIn = ({ issues = [] }: typeof result): Finding[] =>
        findingsOf(issues as readonly DetailedIssue[], document, file);
      if (!(result instanceof Promise)) return findingsIn(result);
      documentsUntilTrust = Infinity;
      return result.then(findingsIn).catch((error) => unjudged(error, document, file));
    } catch (error) {
      return unjudged(error, document, file);
    }
  };
}
