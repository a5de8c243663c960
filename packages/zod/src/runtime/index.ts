import { allOf } from './merge.js';
import { messages } from './messages.js';
import { parser } from './parser.js';
import { rules } from './rules.js';
import { check, transform, transformer } from './steps.js';

/**
 * What `toZod` adds where Zod has no construct of the same meaning. The modules that `toZodSource`
 * writes import it; other code rarely needs to.
 */
export const exact = { allOf, check, messages, parser, rules, transform, transformer } as const;
