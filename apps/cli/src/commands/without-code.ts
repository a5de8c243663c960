import { type Loss as CoreLoss, formatPath, type Path, type Spec } from '@plainspec/core';
import { isPlainObject } from '@plainspec/core/internal';

export interface Loss extends CoreLoss {
  /** Every schema from some library has it, so it gets a warning and needs no consent. */
  readonly tolerated?: boolean;
}

export const describeLoss = ({ path, reason }: Loss): string =>
  `${formatPath(path) || 'the root'}: ${reason}`;

const UNSEEN = 'a struct can hide a refinement or the flags of a pattern; any such is left out';

/** A `prefault` of `undefined` would be judged by the node, and fail. */
const STAND_INS: Readonly<Record<string, string>> = {
  fallback: 'fallback',
  prefault: 'fallback',
  catch: 'catch',
};

type Keywords = Record<string, unknown>;

function declarativeSteps(steps: readonly Keywords[], path: Path, losses: Loss[]): Keywords[] {
  const kept: Keywords[] = [];
  for (const [index, step] of steps.entries()) {
    if (typeof step.transform === 'function') {
      const later = index < steps.length - 1 ? ', and the steps after it depend on its result' : '';
      losses.push({ path, reason: `a transform is code${later}` });
      break;
    }
    if (typeof step.check !== 'function') kept.push(step);
    else if (step.residual) losses.push({ path, reason: UNSEEN, tolerated: true });
    else losses.push({ path, reason: `the check ${JSON.stringify(step.name)} is code` });
  }
  return kept;
}

function declarativeKeywords(keywords: Keywords, path: Path, losses: Loss[]): Keywords {
  const entries = Object.entries(keywords).flatMap(([name, value]): [string, unknown][] => {
    if (name === 'steps' && Array.isArray(value)) {
      const steps = declarativeSteps(value, path, losses);
      return steps.length > 0 ? [[name, steps]] : [];
    }
    if (typeof value !== 'function') return [[name, value]];
    if (name === 'instanceOf' && Reflect.get(globalThis, value.name) === value) {
      return [[name, value.name]];
    }
    const subject = name === 'instanceOf' ? `the class ${value.name}` : `the ${name} function`;
    losses.push({ path, reason: `${subject} is code` });
    // What the function stood in for must still pass, and then gives `undefined`.
    const standIn = STAND_INS[name];
    return standIn ? [[standIn, { $undefined: true }]] : [];
  });
  return Object.fromEntries(entries);
}

/** A copy of a spec that can be written to a file, and the code that had to be left out of it. */
export function withoutCode(spec: Spec): { spec: Spec; losses: Loss[] } {
  const losses: Loss[] = [];
  const copies = new Map<unknown, unknown>();

  function copyWithoutCode(part: unknown, path: Path): unknown {
    if (typeof part === 'function') {
      losses.push({ path, reason: 'a function is code' });
      return null;
    }
    if (!copies.has(part)) {
      if (Array.isArray(part))
        copies.set(
          part,
          part.map((item, at) => copyWithoutCode(item, [...path, at])),
        );
      else if (isPlainObject(part)) copies.set(part, copyRecord(part, path));
      else return part;
    }
    return copies.get(part);
  }

  function copyRecord(record: Keywords, path: Path): Keywords {
    const entries = Object.entries(record).map(([key, value]) => {
      const kept =
        key === '$' && isPlainObject(value) ? declarativeKeywords(value, path, losses) : value;
      return [key, copyWithoutCode(kept, [...path, key])];
    });
    return Object.fromEntries(entries);
  }

  return { spec: copyWithoutCode(spec, []) as Spec, losses };
}
