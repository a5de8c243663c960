import type { Node } from '@plainspec/core';
import { delegatesOf, reaching } from '@plainspec/core/internal';

/** Whether a fallback may meet the input. Zod then makes the key optional by itself. */
export const startsWithFallback: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node: Node) => node.kind === 'fallback',
  delegatesOf,
);

/** Whether the output may be something else than the input, rather than a changed copy of it. */
export const mayReplace: (node: Node) => boolean = /* @__PURE__ */ reaching(
  ({ kind }: Node) => kind === 'fallback' || kind === 'transform' || kind === 'pipe',
  delegatesOf,
);
