import { formatPath } from '@plainspec/core';
import type { Direction, Verdict } from '@plainspec/diff';
import { type Finding, type Subject, VERDICTS } from '../findings.js';
import { inShort } from './example.js';

/** What a report tells. */
export interface Outcome {
  readonly verdict: Verdict;
  /** Whether the verdict is as bad as `--fail-on`. */
  readonly failed: boolean;
  readonly asked: Direction | 'both';
  readonly isApi: boolean;
  readonly findings: readonly Finding[];
}

const QUESTIONS = {
  schema: { backward: 'backward', forward: 'forward', both: 'both directions' },
  api: { backward: 'old clients', forward: 'new clients', both: 'old and new clients' },
} as const;

/** Such as `backward: breaking (2 breaking, 1 risky)`. */
export function summaryOf({ verdict, asked, isApi, findings }: Outcome): string {
  const counts = VERDICTS.flatMap((one) => {
    const { length } = findings.filter((finding) => finding.verdict === one);
    return length > 0 ? `${length.toLocaleString('en')} ${one}` : [];
  });
  const tally = counts.length > 0 ? ` (${counts.join(', ')})` : '';
  return `${QUESTIONS[isApi ? 'api' : 'schema'][asked]}: ${verdict}${tally}`;
}

/** As it would follow a source's `#`. */
const nameOf = ({ name, part }: Subject): string => (part ? `${name}/${part}` : name);

/** A finding's words. All but the verdict and the direction may hold text from a schema. */
export interface Wording {
  /** From the outside in: the subject, and the path in its data. Either may be absent. */
  readonly place: readonly string[];
  readonly example?: string;
  /** The other subjects. */
  readonly others: readonly string[];
}

export function wordingOf(finding: Finding): Wording {
  const [lead, ...others] = finding.subjects;
  const route = lead?.route && lead.route !== lead.name ? ` (${lead.route})` : '';
  return {
    place: [lead ? nameOf(lead) + route : '', formatPath(finding.path)].filter(Boolean),
    example: 'example' in finding ? inShort(finding.example, finding.path) : undefined,
    others: others.map(nameOf),
  };
}
