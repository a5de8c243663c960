import type { Verdict } from '@plainspec/diff';
import { worstOf } from '@plainspec/diff/internal';
import type { DiffOptions } from '../../commands/options.js';
import { listed } from '../../source/choose.js';
import type { Colors } from '../../write/terminal.js';
import type { Finding } from '../findings.js';
import { inFull, isJson } from './example.js';
import { asMarkdown, codeSpan, printable } from './plain-text.js';
import { type Outcome, summaryOf, wordingOf } from './wording.js';

const COLORS = {
  breaking: 'red',
  unknown: 'magenta',
  risky: 'yellow',
  compatible: 'green',
} as const satisfies Record<Verdict, keyof Colors>;

function textOf(finding: Finding, colors: Colors): string[] {
  const { verdict, direction, message, definition } = finding;
  const { place, example, others } = wordingOf(finding);
  const heading = `${colors[COLORS[verdict]](verdict)} (${direction})`;
  const lines = [
    [heading, ...place.map((one) => colors.bold(printable(one))), printable(message)].join(': '),
  ];
  if (example !== undefined) lines.push(`  example: ${printable(example)}`);
  if (others.length > 0) {
    const through = definition ? `through ${definition}, ` : '';
    lines.push(printable(`  ${through}also in: ${listed(others)}`));
  }
  return lines;
}

function markdownOf(finding: Finding): string[] {
  const { verdict, direction, message, definition } = finding;
  const { place, example, others } = wordingOf(finding);
  const heading = `- **${verdict}** (${direction})`;
  const lines = [[heading, ...place.map(codeSpan), asMarkdown(message)].join(': ')];
  if (example !== undefined) lines.push(`  - Example: ${codeSpan(example)}`);
  if (others.length > 0) {
    const start = definition ? `Through ${codeSpan(definition)}, also in` : 'Also in';
    lines.push(`  - ${start}: ${listed(others.map(codeSpan))}`);
  }
  return lines;
}

function dataOf(finding: Finding): object {
  const { example, subjects, ...change } = finding;
  const shown = isJson(example) ? { example } : { exampleText: inFull(example) };
  return {
    ...change,
    ...('example' in finding && shown),
    ...(subjects.length > 0 && { touches: subjects }),
  };
}

function jsonOf({ verdict, failed, asked, isApi, findings }: Outcome): string[] {
  const directions = asked === 'both' || isApi ? ['backward', 'forward'] : [asked];
  const verdicts = directions.map((direction) => [
    direction,
    worstOf(findings.filter((one) => one.direction === direction)),
  ]);
  const report = {
    verdict,
    failed,
    ...Object.fromEntries(verdicts),
    changes: findings.map(dataOf),
  };
  return JSON.stringify(report, null, 2).split('\n').map(printable);
}

/** Each gives the lines of a report. */
export const REPORTS: Readonly<
  Record<DiffOptions['format'], (outcome: Outcome, colors: Colors) => string[]>
> = {
  text: (outcome, colors) => [
    ...outcome.findings.flatMap((finding) => textOf(finding, colors)),
    colors[COLORS[outcome.verdict]](summaryOf(outcome)),
  ],
  markdown: (outcome) => [
    `### Schema changes, ${summaryOf(outcome)}`,
    '',
    ...outcome.findings.flatMap(markdownOf),
  ],
  json: jsonOf,
};
