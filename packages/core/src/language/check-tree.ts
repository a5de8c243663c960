import type { Path } from '../errors/issue.js';
import { SpecError } from '../errors/spec-error.js';
import { printIssues } from '../errors/validation-error.js';
import { FAIL } from '../interpret/attempt.js';
import { createContext } from '../interpret/context.js';
import { execute } from '../interpret/execute.js';
import { runOf } from '../interpret/run.js';
import { MAX_CHAIN_LENGTH } from '../limits.js';
import { statedDefault } from '../tree/defaults.js';
import { inPlaceOf } from '../tree/in-place.js';
import type { Node } from '../tree/nodes.js';
import { copyValue } from '../values/copy.js';

/** Refuses references that lead back to themselves, or on and on, without entering the data. */
export function checkChains(starts: Iterable<readonly [Node, Path]>): void {
  const lengths = new Map<Node, number>();

  function measure(node: Node, before: number, path: Path): number {
    let length = lengths.get(node);
    if (length === 0) {
      throw new SpecError('these references loop without consuming any data', path);
    }
    if (before + (length ?? 1) > MAX_CHAIN_LENGTH) {
      throw new SpecError(`references are nested more than ${MAX_CHAIN_LENGTH} deep`, path);
    }
    if (length === undefined) {
      lengths.set(node, 0);
      length = 1;
      for (const next of inPlaceOf(node))
        length = Math.max(length, 1 + measure(next, before + 1, path));
      lengths.set(node, length);
    }
    return length;
  }

  for (const [node, path] of starts) measure(node, 0, path);
}

export function checkDefault(node: Node, path: Path): void {
  const filler = statedDefault(node);
  const context = createContext({ mode: 'issues' });
  if (filler && execute(runOf(node), copyValue(filler.value), context) === FAIL)
    throw new SpecError(`the default is not valid (${printIssues(context)})`, path);
}
