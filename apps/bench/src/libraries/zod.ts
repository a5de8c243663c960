import * as z from 'zod';
import type { Library } from '../library.js';
import { zodLibrary, zodSchema } from './zod-schemas.js';

export const library: Library = {
  ...zodLibrary((schema) => schema),
  jitless(workload) {
    z.config({ jitless: true });
    const schema = zodSchema(workload);
    return (value) => z.validate(schema, value);
  },
};
