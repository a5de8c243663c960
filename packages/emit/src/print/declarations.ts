import { childrenOf, type Definition, type Node, parseSpec, type Spec } from '@plainspec/core';
import { among, checkOptions, ofType, orderDefinitions, reachable } from '@plainspec/core/internal';
import { listingDefinitions } from '../source-tree.js';
import { commentLayout, commentOf } from './comments.js';
import { type Layout, renderFile } from './layout.js';
import { createScope, identifierFor, nameDefinitions, typeNameFor } from './names.js';
import { createTyper, globalNameOf } from './node-type.js';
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

/** A TypeScript module that declares the type of a spec and of each of its definitions. */
export function toTypeScript(spec: Spec, options: TypeScriptOptions = {}): string {
  checkOptions(options, {
    name: ofType('string'),
    io: among(['input', 'output']),
    definitionsOnly: ofType('boolean'),
  });
  const { io = 'output', definitionsOnly } = options;
  const root = definitionsOnly ? listingDefinitions(parseSpec(spec)) : parseSpec(spec);
  const definitions = orderDefinitions(root);
  const roots = [...definitions.map(({ node }) => node), root];
  const claim = createScope(globalsIn(roots));
  const rootName = definitionsOnly ? undefined : claim(identifierFor(options.name ?? 'Schema'));
  const namesake =
    root.kind === 'ref' && typeNameFor(root.definition.name) === rootName && root.definition;

  const others = definitions.filter((one) => one !== namesake);
  const names = new Map<Definition | Node, string>(nameDefinitions(others, claim));
  if (namesake && rootName) names.set(namesake, rootName);
  const shared = [...sharedParts(roots, childrenOf)];
  for (const node of shared) names.set(node, claim('Part'));

  const typeOf = createTyper({ io, nameOf: (target) => names.get(target) });
  const declare = (name: string | undefined, node: Node, comment = commentOf(node)): Layout => [
    commentLayout(comment),
    'export ',
    declareType(`${name}`, typeOf(node)),
  ];
  const declareRoot = (): Layout =>
    namesake
      ? declare(rootName, namesake.node, commentOf(namesake.node) ?? commentOf(root))
      : declare(rootName, root);
  return renderFile([
    ...(definitionsOnly ? [] : [declareRoot()]),
    ...others.map((one) => declare(names.get(one), one.node)),
    ...shared.map((node) => declare(names.get(node), node)),
  ]);
}
