import type { Constructor } from '@plainspec/core';
import type { Handled } from '@plainspec/core/internal';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { globalName } from '../plan/types.js';
import { sentence, word } from '../realism/prose.js';
import { Scene } from '../realism/scene.js';
import { pageUrl } from '../realism/web.js';
import { objectShapeOf, valuePlan } from './object-shape.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

type Class = new (...args: unknown[]) => object;

const LARGEST_FILE = 2 ** 26;
const EXTENSIONS: Readonly<Record<string, string>> = {
  plain: 'txt',
  jpeg: 'jpg',
  'svg+xml': 'svg',
};

const bytes = ({ random }: Scene, length: number): number[] =>
  Array.from({ length }, () => random.int(0, 127));

/** The arguments of a Blob or a File, to fit the built-in checks of its size and type. */
function fileArguments(
  plan: Plan,
  scene: Scene,
): { content: Uint8Array[]; name: string; type: string } {
  const argsOf = (name: string): readonly unknown[] =>
    plan.checks.flatMap((check) =>
      check.kind === 'refine' && check.step.check === name && 'args' in check.step
        ? (check.step.args ?? [])
        : [],
    );
  const min = Math.max(0, ...(argsOf('min-size') as number[]));
  const max = Math.min(...(argsOf('max-size') as number[]));
  const size = Math.max(0, Math.min(max, LARGEST_FILE, min + scene.random.int(16, 400)));
  const type = String(scene.random.pick(argsOf('mime')) ?? 'text/plain');
  const subtype = type.slice(type.indexOf('/') + 1);
  const name = `${word(scene, 0)}.${Object.hasOwn(EXTENSIONS, subtype) ? EXTENSIONS[subtype] : subtype}`;
  return { content: [new Uint8Array(size).fill(32)], name, type };
}

/** What to pass to the constructor of a global class. */
function argumentsFor(name: string, plan: Plan, scene: Scene): unknown[] | undefined {
  if (name === 'File' || name === 'Blob') {
    const { content, name: fileName, type } = fileArguments(plan, scene);
    return name === 'Blob'
      ? [content, { type }]
      : [content, fileName, { type, lastModified: scene.now }];
  }
  if (name === 'AggregateError') return [[], sentence(scene, 0)];
  if (name === 'DOMException' || name.endsWith('Error')) return [sentence(scene, 0)];
  if (name === 'BigInt64Array' || name === 'BigUint64Array') return [bytes(scene, 8).map(BigInt)];
  if (name.endsWith('Array')) return [bytes(scene, 16)];
  if (name.endsWith('ArrayBuffer')) return [16];
  if (name === 'DataView') return [new Uint8Array(bytes(scene, 16)).buffer];
  if (name === 'URL' || name === 'Request') return [pageUrl(scene, 0)];
  if (name === 'URLSearchParams') return [{ q: word(scene, 0) }];
  if (name === 'RegExp') return [`^${word(scene, 0)}`];
  if (name === 'Promise') return [(resolve: (value: unknown) => void) => resolve(undefined)];
  if (name === 'String' || name.endsWith('Event')) return [word(scene, 0)];
  return name === 'Number' ? [scene.random.int(1, 100)] : undefined;
}

function construct(of: Constructor | string, plan: Plan, scene: Scene): object | undefined {
  const name = globalName(of);
  const Class = (typeof of === 'string' ? Reflect.get(globalThis, of) : of) as Class | undefined;
  if (typeof Class !== 'function') return undefined;
  if (name === 'Buffer') return Reflect.get(Class, 'from')(bytes(scene, 16));
  const args = name === undefined ? undefined : argumentsFor(name, plan, scene);
  // Any other class is constructed only if it says that it needs nothing.
  return args || Class.length === 0 ? new Class(...(args ?? [])) : undefined;
}

export function buildInstance(plan: Plan, spot: Spot, trial: Trial): unknown {
  const atoms = atomsOf(plan, 'instance');
  atoms satisfies Handled<'of'>[];
  let reason = 'no instance of a class can be made here';
  for (const { of } of atoms) {
    reason = `an instance of ${typeof of === 'string' ? of : of.name || 'its class'} cannot be made without arguments`;
    let instance: object | undefined;
    try {
      instance = construct(of, plan, new Scene(spot, trial.settings));
    } catch (error) {
      reason += `, since its constructor threw ${String(error)}`;
    }
    if (!instance || !acceptedByAll(atoms, instance)) continue;
    for (const { key, isRequired } of objectShapeOf(plan).slots) {
      const field = valuePlan(plan, key);
      if (!isRequired || acceptedByAll(field.nodes, Reflect.get(instance, key))) continue;
      const value = trial.make(field, spot.field(key), trial);
      if (value instanceof Failure) return value;
      Reflect.set(instance, key, value);
    }
    return instance;
  }
  return new Failure(spot, reason);
}
