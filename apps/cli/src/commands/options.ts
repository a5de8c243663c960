import type { DataFormat } from '../read/format.js';
import type { SourceOptions } from '../source/options.js';

export interface CheckOptions extends SourceOptions {
  readonly format: 'text' | 'json';
  readonly input?: DataFormat;
  readonly coerce?: boolean;
  readonly hideValues?: boolean;
}

export const TARGETS = [
  'spec',
  'json-schema',
  'draft-07',
  'openapi-3.0',
  'zod',
  'superstruct',
  'typescript',
  'validator',
] as const;
export type Target = (typeof TARGETS)[number];

export interface ConvertOptions extends SourceOptions {
  readonly to: Target;
  readonly out?: string;
  readonly all?: boolean;
  readonly plain?: boolean;
  readonly coerce?: true | 'form';
  readonly check?: boolean;
  readonly allowLoss?: boolean;
  readonly name?: string;
  readonly io?: 'input' | 'output';
  readonly zodVersion?: string;
}

export const MOCK_MODES = ['realistic', 'minimal', 'full', 'boundary'] as const;
export const MOCK_FORMATS = ['json', 'jsonl', 'js', 'ts'] as const;
export type MockFormat = (typeof MOCK_FORMATS)[number];

export interface MockOptions extends SourceOptions {
  readonly seed?: string | number;
  readonly count?: number;
  readonly start?: number;
  readonly mode?: (typeof MOCK_MODES)[number];
  readonly locale?: string;
  readonly assume?: readonly string[];
  readonly invalid?: boolean;
  readonly format?: MockFormat;
  readonly out?: string;
}

export const DIRECTIONS = ['backward', 'forward', 'both'] as const;
export const FAILING_VERDICTS = ['breaking', 'unknown', 'risky'] as const;
export const DIFF_FORMATS = ['text', 'json', 'markdown'] as const;

export interface DiffOptions extends SourceOptions {
  readonly direction: (typeof DIRECTIONS)[number];
  readonly failOn: (typeof FAILING_VERDICTS)[number];
  readonly format: (typeof DIFF_FORMATS)[number];
  readonly maxSteps?: number;
  readonly ignoreResiduals?: boolean;
}
