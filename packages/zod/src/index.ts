export { type AnyZodSchema, fromZod } from './from/from-zod.js';
export { exact } from './runtime/index.js';
export type { ZodWarning } from './to/plain/findings.js';
export {
  toZod,
  toZodSource,
  type ZodOptions,
  type ZodSourceOptions,
} from './to/to-zod.js';
export type { ZodOf } from './to/types.js';
