import type { Node } from '@plainspec/core';
import { reaching, successorsOf } from '@plainspec/core/internal';
import { exportTypes, type NamedType } from '../print/declarations.js';
import type { Layout } from '../print/layout.js';

/** Whether the type that `parse` takes can differ from the one that it gives. */
const hasTwoSides = reaching(
  (node: Node) => !!node.default || ['transform', 'pipe', 'fallback'].includes(node.kind),
  successorsOf,
);

interface BothSides {
  readonly statements: readonly Layout[];
  /** The name of the input's type, for each type that has checks. */
  readonly inputNames: ReadonlyMap<NamedType, string>;
}

/** Each type, and that of its input: `Order` and `OrderInput`. A type without checks gets one only if they differ. */
export function declareBothSides(
  types: readonly NamedType[],
  checked: ReadonlySet<NamedType>,
  claim: (identifier: string) => string,
): BothSides {
  const inputNames = new Map<NamedType, string>();
  const inputs: NamedType[] = [];
  const aliases: Layout[] = [];
  for (const type of types) {
    const differs = hasTwoSides(type.node);
    if (!differs && !checked.has(type)) continue;
    const name = claim(`${type.name}Input`);
    inputNames.set(type, name);
    if (differs) inputs.push({ ...type, name });
    else aliases.push(`export type ${name} = ${type.name};`);
  }
  const statements = [
    ...exportTypes(types, { io: 'output', explicitUndefined: true }),
    ...exportTypes(inputs, { io: 'input', explicitUndefined: true }, [...types, ...inputs]),
    ...aliases,
  ];
  return { statements, inputNames };
}
