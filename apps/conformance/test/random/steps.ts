import { reachable, successorsOf } from '@plainspec/core/internal';
import fc from 'fast-check';

const hashOf = (text) =>
  [...text].reduce((hash, one) => (hash * 31 + one.codePointAt(0)) % 9973, 7);

/** Steps whose results depend only on `salt` and the value. Each rejects about one value in six. */
function stepAround(inner, salt, adapt) {
  const dislikes = (value) => hashOf(`${salt}${fc.stringify(value)}`) % 6 === 0;
  const check = adapt((value) => !dislikes(value));
  const transform = adapt((value, { report }) => {
    if (dislikes(value)) report({ message: `disliked by ${salt}` });
    return typeof value === 'string' ? value.toUpperCase() : value;
  });
  const needs =
    inner.kind === 'object' ? inner.fields.slice(0, 1).map(({ key }) => key) : undefined;
  const checked = { kind: 'refine', inner, step: { check, name: `check ${salt}`, needs } };
  const changed = { kind: 'transform', inner, step: { transform } };
  return [checked, checked, changed, { kind: 'pipe', inner: changed, next: checked }][salt % 4];
}

/**
 * A copy of the tree with steps around about half of its nodes, the same for the same `seed`.
 * `adapt` is given each step's function, and may make it async.
 */
export function withSteps(tree, seed, adapt = (step) => step) {
  const nodes = [...reachable([tree], successorsOf)];
  // A case of `perType` must stay of its kind.
  const cases = new Set(nodes.flatMap((node) => node.cases ?? []));
  const copies = new Map();
  const copy = (part) => {
    if (typeof part !== 'object' || part === null) return part;
    if (!copies.has(part)) {
      const made = Array.isArray(part) ? [] : {};
      const salt = hashOf(`${seed} ${nodes.indexOf(part)}`);
      const wraps = nodes.includes(part) && !cases.has(part) && salt % 8 < 4;
      copies.set(part, made);
      for (const [key, item] of Object.entries(part)) {
        const isValue =
          key === 'default' || key === 'value' || (key === 'values' && part.kind === 'enum');
        made[key] = isValue ? item : copy(item);
      }
      if (wraps) copies.set(part, stepAround(made, salt, adapt));
    }
    return copies.get(part);
  };
  return copy(tree);
}
