import { rangeOf } from '../plan/bounds.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { formatMaker } from '../realism/formats.js';
import { Scene } from '../realism/scene.js';
import type { NumberSense, TextSense } from '../realism/senses/sense.js';
import { topicAt } from '../realism/topics.js';
import { respellings } from '../realism/words.js';
import { buildNumber } from './number.js';
import { KEY_NAME, type Spot } from './spot.js';
import { buildString } from './string.js';
import type { Trial } from './trial.js';

const VARIANTS = 8;

const textRulesOf = perPlan((plan: Plan) => {
  const atoms = atomsOf(plan, 'string');
  const patterns = atoms.flatMap((atom) => atom.patterns ?? []);
  return {
    /** A format, or a pattern that lists alternatives, says more about the text than its key does. */
    isDescribed:
      formatMaker(plan, atoms.find((atom) => atom.format)?.format) !== undefined ||
      patterns.some(({ source }) => source.includes('|')),
    isPatterned: patterns.length > 0,
    isBounded: atoms.some((atom) => atom.minLength || atom.maxLength !== undefined),
  };
});

function betterText(text: string, sense: TextSense, plan: Plan, spot: Spot, trial: Trial): string {
  const { settings } = trial;
  const { isDescribed, isPatterned, isBounded } = textRulesOf(plan);
  const stays =
    isDescribed ||
    spot.isExploring ||
    spot.name === KEY_NAME ||
    sense.suits?.(text) ||
    (sense.isProse && !settings.locale.isEnglish) ||
    (isBounded && settings.mode === 'boundary') ||
    // A code that was built to its pattern is as good as any.
    (isPatterned && /\d/.test(text));
  if (stays) return text;
  const topic = topicAt(spot);
  const { party, senseParty } = topic;
  const scene = new Scene(
    spot,
    settings,
    party === senseParty ? topic : { ...topic, party: senseParty },
  );
  let repeated: string | undefined;
  const fits = (other: string): boolean => acceptedByAll(plan.nodes, other);
  for (let variant = 0; variant < VARIANTS; variant++) {
    const made = sense.make(scene, variant);
    const better = fits(made) ? made : isPatterned && respellings(made, fits);
    if (!better) continue;
    if (!spot.taken?.has(better)) return better;
    repeated = better;
  }
  return repeated ?? text;
}

function mended<T>(before: T, after: T, plan: Plan, { parent, key }: Spot, { mends }: Trial): T {
  // A value with a check of its own may never have passed as it was.
  if (mends && parent?.container && before !== after && plan.checks.length === 0)
    mends.made.push({ holder: parent.container as object, key: String(key), before, after });
  return after;
}

/** A string that meets its rules, replaced if a closer reading of its key finds it nonsense. */
export function buildSensibleString(plan: Plan, spot: Spot, trial: Trial): unknown {
  spot.topic ??= topicAt(spot);
  const { textSense } = spot.topic;
  const text = buildString(plan, spot, trial);
  return textSense && typeof text === 'string'
    ? mended(text, betterText(text, textSense, plan, spot, trial), plan, spot, trial)
    : text;
}

const numberRulesOf = perPlan((plan: Plan) => {
  const atoms = atomsOf(plan, 'number');
  const range = rangeOf(atoms);
  return {
    countsHundredths: atoms.some((atom) => atom.integer) || (range[1] > 1 && range[1] <= 100),
    isBounded: range.some(Number.isFinite),
  };
});

function betterNumber(
  value: number,
  sense: NumberSense,
  plan: Plan,
  spot: Spot,
  trial: Trial,
): number {
  const { isBounded } = numberRulesOf(plan);
  if (spot.isExploring || (isBounded && trial.settings.mode === 'boundary')) return value;
  const { topic } = spot;
  spot.topic = { ...topicAt(spot), quantity: sense.quantity };
  const better = buildNumber(plan, spot, trial);
  spot.topic = topic;
  // Where the spec allows nothing that makes sense, it knows better what the key means.
  const isBetter =
    typeof better === 'number' && sense.suits(better) && acceptedByAll(plan.nodes, better);
  return isBetter ? better : value;
}

/** As `buildSensibleString`, for a number. */
export function buildSensibleNumber(plan: Plan, spot: Spot, trial: Trial): unknown {
  spot.topic ??= topicAt(spot);
  const { numberSense } = spot.topic;
  const value = buildNumber(plan, spot, trial);
  if (!numberSense || typeof value !== 'number') return value;
  const sense =
    numberSense.percent && numberRulesOf(plan).countsHundredths ? numberSense.percent : numberSense;
  return sense.suits(value)
    ? value
    : mended(value, betterNumber(value, sense, plan, spot, trial), plan, spot, trial);
}
