import { builtinChecks, builtinTransforms } from '../builtins/index.js';
import type { Path } from '../errors/issue.js';
import type { Check, Node, RefineNode, Transform } from '../tree/nodes.js';
import { defined } from '../values/objects.js';
import { checkNeeds } from './check-tree.js';
import { bag, checked, choice, listOf, spec, text, value } from './keyword-values.js';
import type { Read } from './reader.js';

const path = /* @__PURE__ */ listOf(
  /* @__PURE__ */ checked<Path[number]>(
    'a key or an index',
    (key) => typeof key === 'string' || typeof key === 'number',
  ),
);

const stepKey = /* @__PURE__ */ choice(
  'check',
  'transform',
  'pipe',
  'name',
  'args',
  'message',
  'path',
  'needs',
  'residual',
);

/** Reads one of `steps` as a function that puts it around a node. */
export const step: Read<(inner: Node) => Node> = (given, reader) => {
  const entry = bag(given, reader);
  for (const key of Object.keys(entry)) reader.at(key, stepKey, key);
  const part = <T>(key: string, read: Read<T>): T | undefined =>
    entry[key] === undefined ? undefined : reader.at(key, read, entry[key]);
  const code = (key: string, builtins: object): unknown =>
    typeof entry[key] === 'function' ? entry[key] : part(key, choice(...Object.keys(builtins)));

  const next = part('pipe', spec);
  if (next) return (inner) => ({ kind: 'pipe', inner, next });
  const args = part('args', listOf(value));
  const transform = code('transform', builtinTransforms);
  if (transform)
    return (inner) => ({
      kind: 'transform',
      inner,
      step: defined({ transform, args }) as Transform,
    });
  const check = code('check', builtinChecks);
  if (!check) {
    // A residual check is no part of what a spec promises to keep when it is saved.
    if (entry.residual) return (inner) => inner;
    reader.fail(
      'a step needs a check, a transform or a pipe',
      'a function does not survive JSON.stringify',
    );
  }
  const name = typeof check === 'function' ? reader.at('name', text, entry.name) : undefined;
  const rule = defined({
    check,
    name,
    args,
    message: part('message', text),
    path: part('path', path),
    needs: part('needs', listOf(text)),
    residual: entry.residual ? true : undefined,
  });
  return (inner) => {
    const node: RefineNode = { kind: 'refine', inner, step: rule as Check };
    if (rule.needs) reader.checkLater((place) => checkNeeds(node, place));
    return node;
  };
};
