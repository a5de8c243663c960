/**
 * Which of the user's functions count as one. This is where the one assumption is made: that a
 * function of the same name and source text in both specs is unchanged.
 */
import type { Node } from '@plainspec/core';
import {
  codeBehind,
  type LookInto,
  memoize,
  reaching,
  successorsOf,
} from '@plainspec/core/internal';

interface Use {
  readonly code: object;
  /** The user's own function, where `code` wraps it. */
  readonly original: object;
  /** The fields that lead to its first use. */
  readonly path: string;
  /** The name and the source text. Nothing, if the text does not tell what the code does. */
  readonly text: string | undefined;
  /** The keys of the fields that it is used in. */
  readonly keys: Set<string>;
}

export interface Identities {
  /** Pairs the functions of two trees. It must come before their terms are made. */
  match(before: Node, after: Node): void;
  idOf(code: object): number;
  /** Nothing, where source text cannot tell what the code does. */
  textOf(code: object): string | undefined;
}

function functionIn(node: Node): object | undefined {
  let held: unknown;
  if (node.kind === 'refine') held = node.step.check;
  if (node.kind === 'transform') held = node.step.transform;
  if (node.kind === 'fallback') held = node.value;
  if (node.kind === 'instance') held = node.of;
  return typeof held === 'function' ? held : undefined;
}

const holdsFunctions = reaching((node: Node) => !!functionIn(node), successorsOf);

function usesIn(root: Node, textOf: Identities['textOf']): Use[] {
  const uses = new Map<object, Use>();
  const seen = new Map<Node, Set<string>>();
  const queue = [{ node: root, key: '', path: '' }];
  for (const { node, key, path } of queue) {
    if (!holdsFunctions(node) || seen.get(node)?.has(key)) continue;
    seen.set(node, (seen.get(node) ?? new Set<string>()).add(key));
    const code = functionIn(node);
    if (code && !uses.has(code)) {
      const { original } = codeBehind(code);
      const text = textOf(code);
      const name = node.kind === 'refine' && 'name' in node.step ? node.step.name : '';
      uses.set(code, { code, original, text: text && `${name} ${text}`, path, keys: new Set() });
    }
    if (code) uses.get(code)?.keys.add(key);
    const fields = node.kind === 'object' ? node.fields : [];
    for (const [index, child] of successorsOf(node).entries()) {
      const own = fields[index]?.key;
      queue.push({
        node: child,
        key: own ?? key,
        path: own === undefined ? path : `${path}/${own}`,
      });
    }
  }
  return [...uses.values()];
}

export function createIdentities(lookInto?: LookInto): Identities {
  const textOf = memoize((code: object) => codeBehind(code, lookInto).text);
  const ids = new Map<object, number>();
  const originals = new Map<object, Map<string, number>>();
  let count = 0;

  function idOf(code: object): number {
    if (!ids.has(code)) {
      // Two wrappers of one kind around the very same code are one.
      const { original, role } = codeBehind(code);
      const byRole = originals.get(original) ?? new Map<string, number>();
      originals.set(original, byRole.set(role, byRole.get(role) ?? count++));
      ids.set(code, byRole.get(role) as number);
    }
    return ids.get(code) as number;
  }

  /**
   * One factory gives functions of one text that differ, as `above(1)` and `above(5)` do. So those
   * of one tree stay apart, and each is paired with the one that stood in the same field.
   */
  function match(before: Node, after: Node): void {
    const earlier = new Map<string | undefined, Use[]>();
    for (const use of usesIn(before, textOf))
      earlier.set(use.text, [...(earlier.get(use.text) ?? []), use]);
    /** Which later function has taken the place of an earlier one, in a field. */
    const heirs = new Map<string, object>();
    const later = usesIn(after, textOf);
    const placesOf = ({ code }: Use, keys: Set<string>): string[] =>
      [...keys].map((key) => `${idOf(code)} ${key}`);
    const kinOf = ({ text }: Use): Use[] => (text && earlier.get(text)) || [];
    const isSettled = (use: Use): boolean =>
      ids.has(use.code) || kinOf(use).some(({ original }) => original === use.original);
    for (const use of later.filter(isSettled))
      for (const place of placesOf(use, use.keys)) heirs.set(place, use.original);
    for (const own of later.filter((use) => !isSettled(use))) {
      const { code, original, path, keys } = own;
      const kin = kinOf(own);
      const near = kin.filter((use) => [...keys].some((key) => use.keys.has(key)));
      const partner = [...near.filter((use) => use.path === path), ...near].find((use) =>
        placesOf(use, keys).every((place) => (heirs.get(place) ?? original) === original),
      );
      if (!partner) continue;
      ids.set(code, idOf(partner.code));
      for (const place of placesOf(partner, keys)) heirs.set(place, original);
    }
  }

  return { match, idOf, textOf };
}
