import * as z from 'zod';
import type { Library } from '../library.js';
import { zodLibrary } from './zod-schemas.js';

export const library: Library = zodLibrary((schema) => z.compile(schema));
