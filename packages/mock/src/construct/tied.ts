import { defaultOf } from '@plainspec/core';
import { setKey } from '@plainspec/core/internal';
import { Draw, hashText, Random } from '../control/random.js';
import { isConventional } from '../plan/conventions.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll, describingNodes } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { preferencesOf } from '../plan/preferences.js';
import type { Cell, Fields, Tie } from '../realism/ties/tie.js';
import { valuePlan } from './object-shape.js';
import type { Spot } from './spot.js';
import { suppliedShare } from './supplied-keys.js';
import { Failure, type Trial } from './trial.js';

/** An object whose fields have been made one by one. */
interface Tied {
  readonly plan: Plan;
  readonly object: Record<string, unknown>;
  readonly ties: readonly Tie[];
  readonly spot: Spot;
  readonly trial: Trial;
}

/** What a tie must know of the rules for one value, whichever member of a union it is. */
const traitsOf = perPlan((plan: Plan) => {
  const nodes = plan.nodes.flatMap((node) => [...describingNodes(node)]);
  const numbers = nodes.filter((node) => node.kind === 'number');
  return {
    examples: nodes.flatMap(({ annotations }): unknown[] =>
      [annotations?.examples ?? [], annotations?.example ?? []].flat(),
    ),
    defaults: nodes.flatMap((node) => defaultOf(node) ?? []).map(({ value }) => value),
    steps: numbers.flatMap(({ multipleOf }) => multipleOf ?? []),
    judges: [...plan.nodes, ...preferencesOf(plan)],
    isWhole: numbers.length > 0 && numbers.every(({ integer }) => integer),
  };
});

const fieldPlansOf = perPlan((_: Plan) => new Map<string, Plan>());

function fieldPlan(plan: Plan, key: string): Plan {
  const plans = fieldPlansOf(plan);
  if (!plans.has(key)) plans.set(key, valuePlan(plan, key));
  return plans.get(key) as Plan;
}

/** The fields of an object, and the means to take back what ties did to them. */
class OpenFields implements Fields {
  readonly values: Record<string, unknown>;
  readonly undos: (() => void)[] = [];

  constructor(
    readonly tied: Tied,
    readonly isRefused: boolean,
  ) {
    this.values = tied.object;
  }

  cell(key: string): Cell {
    return new FieldCell(this, this.values, key, undefined);
  }

  undo(): void {
    while (this.undos.length > 0) this.undos.pop()?.();
  }

  random(label: string): Random {
    return new Random(this.tied.spot.random(Draw.repair), hashText(label));
  }
}

class FieldCell implements Cell {
  private readonly plan: Plan;

  constructor(
    private readonly fields: OpenFields,
    private readonly holder: Record<string, unknown>,
    private readonly key: string,
    private readonly outer: FieldCell | undefined,
  ) {
    this.plan = fieldPlan(outer?.plan ?? fields.tied.plan, key);
  }

  get value(): unknown {
    return Object.hasOwn(this.holder, this.key) ? this.holder[this.key] : undefined;
  }

  get isWhole(): boolean {
    return traitsOf(this.plan).isWhole;
  }

  get isFixed(): boolean {
    return (
      suppliedShare(this.holder, this.key) !== undefined ||
      this.isSample ||
      this.outer?.isGivenWhole === true
    );
  }

  private get isGivenWhole(): boolean {
    return suppliedShare(this.holder, this.key) === 'whole' || this.isSample;
  }

  /** It is one of the spec's examples, or a default that the options ask for. */
  private get isSample(): boolean {
    const { examples, defaults } = traitsOf(this.plan);
    const { value } = this;
    const isDefaultAsked = this.fields.tied.trial.settings.probabilities.default !== undefined;
    if (isDefaultAsked && defaults.includes(value)) return true;
    return examples.length > 0 && (typeof value === 'object' || examples.includes(value));
  }

  set(value: unknown): boolean {
    const { holder, key, value: before } = this;
    if (before === undefined || this.isFixed) return false;
    // Many validators divide in binary, where 25.9 is no multiple of 0.01.
    const { steps } = traitsOf(this.plan);
    if (typeof value === 'number' && !steps.every((step) => Number.isInteger(value / step)))
      return false;
    const undo = (): void => setKey(holder, key, before);
    setKey(holder, key, value);
    // An inner field is judged with its object, which may be any member of a union.
    const judged = this.outer ?? this;
    const isValid =
      acceptedByAll(traitsOf(judged.plan).judges, judged.value) &&
      isConventional(judged.plan, judged.value);
    if (isValid) {
      this.fields.undos.push(undo);
      this.fields.tied.trial.mends?.made.push({ holder, key, before, after: value });
    } else undo();
    return isValid;
  }

  another(count: number): unknown {
    const { spot, trial } = this.fields.tied;
    const before = trial.values;
    const value = trial.make(this.plan, spot.field(this.key).retry(count), trial);
    trial.values = before;
    return value instanceof Failure ? undefined : value;
  }

  inner(key: string): Cell {
    return new FieldCell(this.fields, this.value as Record<string, unknown>, key, this);
  }
}

/**
 * An object that fails a check of its own is made again, and one that then passes is what the seed
 * stands for. So ties help it to pass only from this attempt on, as for a check that a total adds up.
 */
const FIRST_HELPED_ATTEMPT = 40;
/** Around a factory's changes, luck seldom passes a check, so help comes before values turn odd. */
const FIRST_HELPED_ATTEMPT_WITH_CHANGES = 4;

export const isHelped = ({ attempt, directives }: Spot): boolean =>
  attempt >=
  (directives.some(({ kind }) => kind === 'given')
    ? FIRST_HELPED_ATTEMPT_WITH_CHANGES
    : FIRST_HELPED_ATTEMPT);

/** Makes the fields of an object agree, as far as its rules and the user's values allow. */
export function tieFields(tied: Tied): { undo(): void } | undefined {
  const { plan, object, ties, spot, trial } = tied;
  if (trial.settings.mode === 'boundary') return undefined;
  // Checks further out may be what turns the agreeing values down.
  if (spot.isExploring && (plan.checks.length === 0 || !spot.isRetried)) return undefined;
  const isChecked = plan.checks.length > 0;
  const isRefused = isChecked && !acceptedByAll(plan.checks, object);
  if (isRefused && !isHelped(spot)) return undefined;
  const fields = new OpenFields(tied, isRefused);
  for (const tie of ties) tie(fields);
  if (isChecked && fields.undos.length > 0 && !acceptedByAll(plan.checks, object)) fields.undo();
  return fields;
}
