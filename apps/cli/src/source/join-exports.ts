import type { Definition, Node } from '@plainspec/core';
import { ANY, defined, isBare, mapChildren, type Writable } from '@plainspec/core/internal';
import { isSameTree, resolved } from './same-tree.js';
import { usesIn } from './uses.js';

export interface ExportedTree {
  readonly name: string;
  /** As the module has it. */
  readonly value: unknown;
  readonly tree: Node;
}

interface Member extends ExportedTree {
  readonly definition: Writable<Definition>;
}

/** Whether a root only holds definitions. Its title and description say nothing of any value. */
export const onlyHolds = (tree: Node): boolean => tree.kind === 'any' && !!tree.definitions?.length;

/** Two of these are hardly alike by chance, as two strings with a format often are. */
function isDistinctive(node: Node): boolean {
  if (node.kind === 'object') return node.fields.length > 0;
  if (node.kind === 'enum') return node.values.length > 1;
  if (node.kind === 'union' || node.kind === 'intersection') {
    return node.members.filter((member) => !isBare(member) || member.kind === 'ref').length > 1;
  }
  return false;
}

/**
 * A definition for each export, and for what they share. Each export was converted alone, with its
 * own copy of every other that it uses, so here those copies become references again.
 */
export function joinExports(exports: readonly ExportedTree[]): Definition[] {
  const members = exports
    .filter(({ tree }) => !onlyHolds(tree))
    .map((one): Member => ({ ...one, definition: { name: one.name, node: ANY } }));
  const values = new Set(members.map(({ value }) => value));
  const firstOf = (value: unknown) => members.find((member) => member.value === value);
  const originals = members.filter(
    (one) => typeof one.value !== 'object' || firstOf(one.value) === one,
  );
  const others: { source: Definition; definition: Writable<Definition> }[] = [];
  const pending: (() => void)[] = [];

  function copierFor(holder: ExportedTree) {
    const uses = usesIn(holder.value, values);

    function exportLike(node: Node, key: string | undefined): Definition | undefined {
      const target = resolved(node);
      const alike = originals.filter(({ tree }) => isSameTree(tree, target));
      const found =
        alike.find(({ tree }) => resolved(tree) === target && tree === holder.tree) ??
        alike.find(({ value }) => uses(value, key)) ??
        (alike.length === 1 && (isDistinctive(target) || target !== node) ? alike[0] : undefined);
      return found?.definition;
    }

    function definitionLike(source: Definition, key: string | undefined): Definition {
      const known =
        exportLike({ kind: 'ref', definition: source }, key) ??
        others.find(
          (other) =>
            other.source.name === source.name && isSameTree(other.source.node, source.node),
        )?.definition;
      if (known) return known;
      const definition = { name: source.name, node: ANY };
      others.push({ source, definition });
      // A chain of definitions can be longer than the stack.
      pending.push(() => Object.assign(definition, { node: copyInside(source.node, key) }));
      return definition;
    }

    function copy(node: Node, key: string | undefined): Node {
      const whole = exportLike(node, key);
      if (whole) return { kind: 'ref', definition: whole };
      const { default: filler, ...rest } = node;
      const filled = filler && exportLike(rest, key);
      return filled ? { kind: 'ref', definition: filled, default: filler } : copyInside(node, key);
    }

    function copyInside(original: Node, key: string | undefined): Node {
      const node = defined({ ...original, definitions: undefined }) as Node;
      if (node.kind === 'ref') return { ...node, definition: definitionLike(node.definition, key) };
      if (node.kind === 'perType') return mapChildren(node, (one) => copyInside(one, key));
      if (node.kind !== 'object') return mapChildren(node, (child) => copy(child, key));
      const fields = node.fields.map((field) => ({ ...field, node: copy(field.node, field.key) }));
      return {
        ...mapChildren({ ...node, fields: [] }, (child) => copy(child, key)),
        fields,
      } as Node;
    }

    return { copyInside, definitionLike };
  }

  for (const holder of exports) {
    const { copyInside, definitionLike } = copierFor(holder);
    const member = members.find(({ name }) => name === holder.name);
    if (member) {
      member.definition.node = originals.includes(member)
        ? copyInside(resolved(member.tree), undefined)
        : { kind: 'ref', definition: (firstOf(member.value) ?? member).definition };
    }
    // A converter makes definitions of its own accord, and those that are still used were met above.
    if (onlyHolds(holder.tree)) {
      for (const listed of holder.tree.definitions ?? []) definitionLike(listed, undefined);
    }
  }
  for (const fill of pending) fill();
  return [...members, ...others].map(({ definition }) => definition);
}
