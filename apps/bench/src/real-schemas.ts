import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface RealSchema {
  readonly schema: object;
  readonly valid: readonly unknown[];
  readonly invalid?: readonly unknown[];
  /** More valid values, of many shapes. */
  readonly mocks?: readonly unknown[];
}

export const realFiles = (folder: string): string[] =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .sort()
    .map((file) => join(folder, file));

export const readReal = (file: string): RealSchema => JSON.parse(readFileSync(file, 'utf8'));
