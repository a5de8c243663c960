import { ajvFor, withoutSilencedTypes } from '@plainspec/conformance/corpora';
import type { Direction } from '@plainspec/diff';
import type { Outcome } from './contain.js';
import type { Answer, Pair } from './differs.js';
import type { LabelledPair } from './pairs.js';

/**
 * What became of one question, which is one direction of a pair. An answer that nothing speaks
 * against is `right`. `disputed` is a "breaking" that only plainspec's proof speaks against.
 */
export type Mark =
  | 'right'
  | 'wrongly compatible'
  | 'wrongly breaking'
  | 'disputed'
  | 'unknown'
  | Exclude<Outcome['end'], 'answered'>;

/** What is known of a pair, besides its label. */
export interface Evidence {
  /** plainspec's, by direction. */
  readonly answers: readonly Answer[];
  /** Values of both schemas that were made without comparing them. */
  readonly samples: readonly unknown[];
}

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

function judgeOf(schema: unknown, { dialect }: Pair): (value: unknown) => boolean {
  if (typeof schema === 'boolean') return () => schema;
  const named = dialect === 'draft-07' ? { $schema: DRAFT_7, ...(schema as object) } : schema;
  return ajvFor(withoutSilencedTypes(named));
}

/** Tests whether Ajv finds that one of some values breaks a direction of the pair. */
function witnessOf(pair: Pair): (values: readonly unknown[], direction: Direction) => boolean {
  let judges: ((value: unknown) => boolean)[] | undefined;
  return (values, direction) =>
    values.some((value) => {
      judges ??= [pair.before, pair.after].map((schema) => judgeOf(schema, pair));
      const [before, after] = judges.map((judge) => judge(value));
      return direction === 'backward' ? before && !after : after && !before;
    });
}

/** Marks a library's answers. `pair` is as that library got it, so Ajv judges the very same schemas. */
export function marksOf(pair: LabelledPair, outcome: Outcome, evidence: Evidence): Mark[] {
  if (outcome.end !== 'answered') return pair.directions.map(() => outcome.end);
  const breaks = witnessOf(pair);
  return pair.directions.map((direction, at): Mark => {
    const { isCompatible, examples } = outcome.answers[at] as Answer;
    const ours = evidence.answers[at];
    if (isCompatible === undefined) return 'unknown';
    const values = [...(ours?.examples ?? []), ...evidence.samples];
    if (pair.included !== undefined) {
      // The labels were generated, so a confirmed example outranks one.
      const isIncluded = pair.included && !breaks(values, direction);
      if (isCompatible === isIncluded) return 'right';
      return isCompatible ? 'wrongly compatible' : 'wrongly breaking';
    }
    if (isCompatible) return breaks(values, direction) ? 'wrongly compatible' : 'right';
    if (examples) return breaks(examples, direction) ? 'right' : 'wrongly breaking';
    return ours?.isCompatible && !breaks(values, direction) ? 'disputed' : 'right';
  });
}
