import { copyValue } from '@plainspec/core/internal';
import { mockAt } from '../construct/mock.js';
import { forCaller } from '../control/async-step.js';
import { MockError } from '../control/error.js';
import { hashSeed, Random } from '../control/random.js';
import type { Settings } from '../control/settings.js';
import { isConventional } from '../plan/conventions.js';
import { acceptedByAll } from '../plan/nodes.js';
import { asAssumed, type Subject } from '../plan/subject.js';
import { drawValue } from './draw.js';
import { hazardsOf } from './fit.js';
import { type Step, stepsFrom } from './shrink.js';
import { NONE } from './sketch.js';
import { sizeOf } from './solved.js';

/** The values of a spec, and the way from each to simpler ones. It knows nothing of fast-check. */
export interface Source {
  draw(seed: readonly number[]): unknown;
  /** Whether a value from elsewhere is valid, and has no cycle. */
  canShrink(value: unknown): boolean;
  stepsFrom(step: Step): Generator<Step, void>;
}

const DRAWS_FOR_A_FIRST_VALUE = 10;

/** A mock's advice is to override, which an arbitrary cannot. */
function forProperties(error: MockError): MockError {
  if (!error.message.includes('overrides')) return error;
  const advice = "If a valid value exists, list it in that part's examples.";
  return new MockError(error.reason, error.path, error.seed, advice);
}

/** Throws a `MockError` unless a value is found, so a later draw always has one to fall back on. */
export function sourceOf(given: Subject, settings: Settings): Source {
  const { root, plan } = asAssumed(given, settings);
  const hazards = hazardsOf(root);
  const isValid = (value: unknown): boolean => value !== NONE && acceptedByAll(plan.nodes, value);

  function drawValid(seed: readonly number[], isStrict: boolean): unknown {
    try {
      const value = drawValue(plan, { hazards, isStrict }, new Random(hashSeed(seed), 0));
      return isValid(value) && (!isStrict || isConventional(plan, value)) ? value : NONE;
    } catch (error) {
      throw forCaller(error, given.root, settings.seed);
    }
  }

  function firstValue(): unknown {
    try {
      return mockAt(given, settings, 0);
    } catch (error) {
      if (!(error instanceof MockError)) throw error;
      // Some checks pass only what no mock has, such as two equal fields.
      for (let seed = 0; seed < DRAWS_FOR_A_FIRST_VALUE; seed++) {
        const value = drawValid([seed], false);
        if (value !== NONE) return value;
      }
      throw forProperties(error);
    }
  }

  const first = firstValue();
  const isStrict = isConventional(plan, first);

  /** For a value too large to draw, or a check that few pass. */
  function mocked(seed: readonly number[]): unknown {
    try {
      return mockAt(given, { ...settings, seed, hash: hashSeed(seed) }, 0);
    } catch (error) {
      if (error instanceof MockError) return copyValue(first);
      throw error;
    }
  }

  return {
    draw(seed) {
      const value = drawValid(seed, isStrict);
      return value === NONE ? mocked(seed) : value;
    },
    canShrink: (value) => sizeOf(value) < Infinity && isValid(value),
    *stepsFrom(step) {
      try {
        yield* stepsFrom(step, plan, hazards);
      } catch (error) {
        throw forCaller(error, given.root, settings.seed);
      }
    },
  };
}
