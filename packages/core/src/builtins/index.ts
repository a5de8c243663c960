/**
 * Rules of other libraries that JSON Schema cannot state. A spec names them, and so stays pure data.
 * Each takes the value and then the step's `args`, and one that throws fails the value.
 * Saved specs hold these names: never rename one.
 */
import { builtinChecks } from './checks.js';
import { builtinTransforms } from './transforms.js';

export { builtinChecks, builtinTransforms };

export type BuiltinCheckName = keyof typeof builtinChecks;
export type BuiltinTransformName = keyof typeof builtinTransforms;
