import { ConversionError, type Loss, type Node, parseSpec } from '@plainspec/core';
import {
  among,
  checkOptions,
  type Expectations,
  type Native,
  ofType,
} from '@plainspec/core/internal';
import { type Settings, writeDocument } from './write-document.js';
import type { Target } from './writer.js';

/** Options of `toJsonSchema`. */
export interface ToJsonSchemaOptions {
  /** The default is `'draft-2020-12'`. */
  readonly target?: Target;
  /** Describes what `parse` takes (`'input'`, the default) or what it gives. */
  readonly io?: 'input' | 'output';
  /** Hears of each rule that the target cannot state. The schema then accepts more in its place. */
  readonly onLoss?: (loss: Loss) => void;
}

const EXPECTATIONS: Expectations<ToJsonSchemaOptions> = {
  target: among(['draft-2020-12', 'draft-07', 'openapi-3.0']),
  io: among(['input', 'output']),
  onLoss: ofType('function'),
};

export function exportTree(
  tree: Node,
  options: ToJsonSchemaOptions,
  { advertises, lossAt }: Pick<Settings, 'advertises' | 'lossAt'>,
): Record<string, unknown> {
  checkOptions(options, EXPECTATIONS);
  const { target = 'draft-2020-12', io = 'input', onLoss } = options;
  const { schema, findings } = writeDocument(tree, {
    target,
    side: io,
    widens: !!onLoss,
    advertises,
    lossAt,
  });
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  const losses = [...distinct.values()]
    .filter(({ minor }) => onLoss || !minor)
    .map(({ path, reason }) => ({ path, reason }));
  if (onLoss) for (const loss of losses) onLoss(loss);
  else if (losses.length > 0) throw new ConversionError(losses);
  return schema;
}

/**
 * Converts a spec to a JSON Schema that gives the same verdicts on JSON values.
 *
 * @throws ConversionError with all that the target cannot state, unless `onLoss` is given.
 */
export function toJsonSchema<const S>(
  spec: Native<S>,
  options: ToJsonSchemaOptions = {},
): Record<string, unknown> {
  return exportTree(parseSpec(spec), options, { advertises: false });
}
