import { childrenOf, type Definition, type Node } from '@plainspec/core';
import { defined, dependenciesFirst, isMarkedSecret } from '@plainspec/core/internal';
import { stringLiteral } from '../print/literals.js';
import { printValue } from '../print/value.js';
import { Constants } from './constants.js';

/** A node without what no check reads. Of the annotations, that leaves the mark of a secret. */
function essenceOf(node: Node): object {
  const annotations = isMarkedSecret(node) ? { writeOnly: true } : undefined;
  return defined({ ...node, annotations, definitions: undefined });
}

/** The nodes that a module gives to the interpreter, as constants. Equal nodes are written once. */
export class Trees {
  private readonly nodes = new Constants('node');
  private readonly names = new Map<object, string>();
  private readonly definitions: Definition[] = [];

  /** The name of a node's constant. */
  nameOf(root: Node): string {
    const unnamed = (node: Node): Node[] => childrenOf(node).filter((one) => !this.names.has(one));
    for (const node of dependenciesFirst([root], unnamed)) {
      if (node.kind === 'ref' && !this.names.has(node.definition))
        this.names.set(node.definition, `definition${this.definitions.push(node.definition)}`);
      const source = printValue(essenceOf(node), { nameOf: (part) => this.names.get(part) });
      this.names.set(node, this.nodes.share(source));
    }
    return this.names.get(root) as string;
  }

  /** All that was named, and all that its references lead to. */
  statements(): string[] {
    const statements: string[] = [];
    // The loop also reaches the definitions that it adds. A getter lets them refer to each other.
    for (const definition of this.definitions) {
      const name = `name: ${stringLiteral(definition.name)}`;
      const node = `get node() { return ${this.nameOf(definition.node)}; }`;
      statements.push(`const ${this.names.get(definition)} = { ${name}, ${node} };`);
    }
    return [...statements, ...this.nodes.statements];
  }
}
