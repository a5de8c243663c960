import { formatPath, type Issue, type IssueCode, type Path } from '@plainspec/core';
import { counted, type Position, placeOf } from '../failure.js';
import type { Colors } from '../write/terminal.js';

/** An issue in a document, or (`unreadable`) the reason why one could not be judged. */
export interface Finding extends Partial<Position> {
  readonly file: string;
  readonly path: Path;
  readonly code: IssueCode | 'unreadable' | 'truncated';
  readonly message: string;
  /** Only an issue has them. */
  readonly params?: Issue['params'];
}

export interface Tally {
  files: number;
  valid: number;
  invalid: number;
  unreadable: number;
}

/** Gives the text for standard output piece by piece, so that no report is held in memory. */
export interface Report {
  finding(finding: Finding): string;
  end(tally: Tally): string;
}

export function summarize({ valid, invalid, unreadable }: Tally): string {
  const counts = Object.entries({ valid, invalid, unreadable });
  const shown = counts.filter(([name, count]) => count > 0 || name === 'valid');
  return shown.map(([name, count]) => `${count.toLocaleString('en')} ${name}`).join(', ');
}

export const summaryLine = (tally: Tally): string =>
  `${summarize(tally)} in ${counted(tally.files, 'file')}`;

export const textReport = (colors: Colors): Report => ({
  finding({ file, line, column, path, code, message }) {
    const place = placeOf(file, line && column ? { line, column } : undefined);
    const subject = path.length > 0 ? `${colors.bold(formatPath(path))}: ` : '';
    return `${colors.cyan(place)}: ${subject}${code === 'unreadable' ? colors.red(message) : message}\n`;
  },
  end: () => '',
});

export function jsonReport(): Report {
  let first = true;
  return {
    finding(finding) {
      const before = first ? '{\n  "issues": [' : ',';
      first = false;
      return `${before}\n    ${JSON.stringify(finding)}`;
    },
    end(tally) {
      const issues = first ? '{\n  "issues": []' : '\n  ]';
      const valid = tally.invalid + tally.unreadable === 0;
      return `${issues},\n  "valid": ${valid},\n  "counts": ${JSON.stringify(tally)}\n}\n`;
    },
  };
}
