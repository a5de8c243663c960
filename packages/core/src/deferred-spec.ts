// docs/architecture.md explains deferred specs.
import { type Entry, readEntry, SMALL_SPEC, shortcuts } from './entry.js';
import type { Spec } from './infer/index.js';
import { printSpec } from './language/print-spec.js';
import { keysOfSpec } from './language/spec-keys.js';
import type { ParseOptions } from './options.js';
import { successorsOf } from './tree/children.js';
import type { Node } from './tree/nodes.js';
import { Validator } from './validator.js';
import type { Bag } from './values/objects.js';
import { onDemand } from './values/on-demand.js';

/** What an importer has read. It shares nothing that its caller can change, and its spec has no fault. */
export interface Draft {
  /** It has no step and no default, and strips nothing. */
  readonly tree: Node;
  /** Gives the tree with real defaults for the valid ones among its `default` annotations. */
  readonly withDefaults?: () => Node;
}

/** The spec of a draft, printed now. */
export const printDraft = ({ tree, withDefaults }: Draft): Spec =>
  printSpec(withDefaults?.() ?? tree);

/**
 * Takes verdicts from a draft's tree. Reading a spec joins and orders some nodes in its own way, which
 * shows in issues and conversions, so for those it prints the spec and reads it.
 */
class DraftEntry extends Validator implements Entry {
  private read: Entry | undefined;

  constructor(private readonly draft: Draft) {
    super(draft.tree, { jit: true });
  }

  get exact(): Entry {
    this.read ??= readEntry(printDraft(this.draft));
    return this.read;
  }

  get isSmall(): boolean {
    const nodes = new Set([this.tree]);
    let parts = 0;
    for (const node of nodes) {
      // In a spec, an annotated node is a `$` and a `type`.
      parts += node.annotations ? 2 : 1;
      if (parts > SMALL_SPEC) return false;
      for (const next of successorsOf(node)) nodes.add(next);
    }
    return true;
  }

  override validate(value: unknown, options?: ParseOptions): unknown {
    return !this.read && this.is(value) ? value : this.exact.validate(value, options);
  }

  override safeParse(value: unknown, options?: ParseOptions) {
    const keepsValue = !this.read && !this.draft.withDefaults && !options?.coerce;
    return keepsValue && this.is(value)
      ? { success: true as const, data: value }
      : this.exact.safeParse(value, options);
  }
}

/**
 * The spec of a draft, printed when something first looks into it. If nothing has by its first use,
 * it cannot have been edited, and core judges by the draft.
 */
export function deferSpec(draft: Draft): Spec {
  const keys = keysOfSpec(draft.tree);
  if (!keys) return printDraft(draft);
  const { object, isUntouched } = onDemand(keys, () => {
    shortcuts.delete(object);
    return printDraft(draft) as Bag;
  });
  shortcuts.set(object, () => (isUntouched() ? new DraftEntry(draft) : undefined));
  return object as Spec;
}
