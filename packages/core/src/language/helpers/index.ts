export { instance, list, map, record, set, tuple } from './collections.js';
export { intersection, nullable, tagged, union } from './compose.js';
export { patch } from './patch.js';
export { extend, omit, partial, pick } from './reshape.js';
export { refine, transform } from './steps.js';
export { strict, strip } from './strict.js';
