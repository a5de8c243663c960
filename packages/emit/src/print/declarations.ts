import { childrenOf, type Definition, type Node, parseSpec, type Spec } from '@plainspec/core';
import { among, checkOptions, ofType, orderDefinitions, reachable } from '@plainspec/core/internal';
import { listingDefinitions } from '../source-tree.js';
import { commentLayout, commentOf } from './comments.js';
import { type Layout, renderFile } from './layout.js';
import { createScope, identifierFor, nameDefinitions, typeNameFor } from './names.js';
import { createTyper, globalNameOf, type TypeContext } from './node-type.js';
import { sharedParts } from './sharing.js';
import { type Type, typeLayout } from './type-syntax.js';

export interface TypeScriptOptions {
  /** The name of the spec's own type. `Schema` unless given. */
  readonly name?: string;
  /** `output` (the default) is `Infer`'s type; `input` is `InferInput`'s. */
  readonly io?: 'input' | 'output';
  /** Declares each definition, and not the spec's own type. `name` is then not used. */
  readonly definitionsOnly?: boolean;
}

/** The global classes that types will mention, and so no declaration may shadow. */
export function globalsIn(roots: readonly Node[]): string[] {
  const nodes = reachable(roots, childrenOf);
  return [...nodes].flatMap((node) => (node.kind === 'instance' && globalNameOf(node)) || []);
}

export const declareType = (name: string, type: Type): Layout => [
  `type ${name} = `,
  typeLayout(type),
  ';',
];

/** A type that a module declares: the root's, a definition's, or that of a part which is shared. */
export interface NamedType {
  /** What other types refer to by this name. */
  readonly target?: Definition | Node;
  readonly name: string;
  readonly node: Node;
  readonly comment: string | undefined;
}

/** Names the types of a tree, the root's first unless `definitionsOnly`. `claim` is the module's scope. */
export function nameTypes(
  root: Node,
  { name = 'Schema', definitionsOnly }: Omit<TypeScriptOptions, 'io'>,
  claim: (identifier: string) => string,
): NamedType[] {
  const definitions = orderDefinitions(root);
  const rootName = definitionsOnly ? undefined : claim(identifierFor(name));
  const namesake =
    root.kind === 'ref' && typeNameFor(root.definition.name) === rootName
      ? root.definition
      : undefined;
  const named = (name: string, node: Node, target?: Definition | Node): NamedType => ({
    target,
    name,
    node,
    comment: commentOf(node) ?? (namesake && target === namesake ? commentOf(root) : undefined),
  });

  const others = definitions.filter((one) => one !== namesake);
  const names = new Map(nameDefinitions(others, claim));
  const shared = sharedParts([...definitions.map(({ node }) => node), root], childrenOf);
  return [
    ...(rootName ? [named(rootName, namesake?.node ?? root, namesake)] : []),
    ...others.map((one) => named(names.get(one) as string, one.node, one)),
    ...[...shared].map((node) => named(claim('Part'), node, node)),
  ];
}

/** The global classes that the types of a tree mention. */
export const globalsUnder = (root: Node): string[] =>
  globalsIn([root, ...orderDefinitions(root).map(({ node }) => node)]);

/** Exports each of `declared`. Its types refer to others by the names in `known`, where the last one counts. */
export function exportTypes(
  declared: readonly NamedType[],
  style: Pick<TypeContext, 'io' | 'explicitUndefined'>,
  known = declared,
): Layout[] {
  const names = new Map(known.map(({ target, name }) => [target, name]));
  const typeOf = createTyper({ ...style, nameOf: (target) => names.get(target) });
  return declared.map(({ name, node, comment }) => [
    commentLayout(comment),
    'export ',
    declareType(name, typeOf(node)),
  ]);
}

/** A TypeScript module that declares the type of a spec and of each of its definitions. */
export function toTypeScript(spec: Spec, options: TypeScriptOptions = {}): string {
  checkOptions(options, {
    name: ofType('string'),
    io: among(['input', 'output']),
    definitionsOnly: ofType('boolean'),
  });
  const root = options.definitionsOnly ? listingDefinitions(parseSpec(spec)) : parseSpec(spec);
  const types = nameTypes(root, options, createScope(globalsUnder(root)));
  return renderFile(exportTypes(types, { io: options.io ?? 'output' }));
}
