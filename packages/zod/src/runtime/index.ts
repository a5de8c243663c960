import { allOf, having } from './merge.js';
import { messages } from './messages.js';
import { parser } from './parser.js';
import { rules } from './rules.js';
import { check, transform, transformer } from './steps.js';

/**
 * What `toZod` adds where Zod has no construct of the same meaning. The modules that `toZodSource`
 * writes import it; other code rarely needs to.
 */
export const exact: {
  // Spelled out, since inferred types would name the entry `zod`, which may be Zod 3.
  readonly allOf: typeof allOf;
  readonly check: typeof check;
  readonly having: typeof having;
  readonly messages: typeof messages;
  readonly parser: typeof parser;
  readonly rules: typeof rules;
  readonly transform: typeof transform;
  readonly transformer: typeof transformer;
} = { allOf, check, having, messages, parser, rules, transform, transformer };
