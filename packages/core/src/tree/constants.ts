import type { Node } from './nodes.js';

export const ANY: Node = { kind: 'any' };
export const NEVER: Node = { kind: 'never' };
export const NULL: Node = { kind: 'null' };
