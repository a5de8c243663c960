import type { Findings } from './findings.js';
import { plainFormat } from './formats.js';
import { HELPERS } from './helpers.js';
import { resolved } from './members.js';
import { bareObjectOf } from './objects.js';
import { withRefinements, withSizeRefinement } from './refinements.js';
import { plainSchema } from './schema.js';
import { inZod3 } from './zod3-names.js';

const PARTS = {
  bareObjectOf,
  format: plainFormat,
  helpers: HELPERS,
  inZod3,
  resolved,
  schema: plainSchema,
  withRefinements,
  withSizeRefinement,
};

/**
 * What the mapping does otherwise for a module that may import only Zod. It is handed to the mapping,
 * so that a bundle which only builds live schemas holds none of it.
 */
export type Plain = typeof PARTS & Pick<Findings, 'warn' | 'within'>;

export const plainMode = ({ warn, within }: Findings): Plain => ({ ...PARTS, warn, within });
