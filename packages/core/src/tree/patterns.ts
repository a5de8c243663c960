import { memoize } from '../memoize.js';
import type { Pattern } from './nodes.js';

export const regExpOf = /* @__PURE__ */ memoize(
  ({ source, flags }: Pattern) => new RegExp(source, flags),
);
