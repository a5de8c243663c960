import { fromZod } from '@plainspec/zod';
import { libraryOf } from './plainspec.js';
import { zodSchema } from './zod-schemas.js';

/** Its objects strip unknown keys, so `safeParse` copies as Zod's does. */
export const library = libraryOf((workload) => fromZod(zodSchema(workload)));
