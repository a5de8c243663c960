export { exact } from './exact/index.js';
export { type AnyZodSchema, fromZod } from './from-zod/from-zod.js';
export { toZod, toZodSource, type ZodSourceOptions } from './to-zod/to-zod.js';
export type { ZodOf } from './to-zod/types.js';
