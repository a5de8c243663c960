import type { Bag } from './objects.js';

/** Without this method, `console.log` in Node, Deno and Bun would show `[Getter/Setter]`. */
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

const holding = (value: unknown): PropertyDescriptor => ({
  value,
  enumerable: true,
  writable: true,
  configurable: true,
});

function spread(this: object): object {
  return { ...this };
}

/**
 * A plain object with these keys, whose values are made when one of them is first read or set. From
 * then on it has ordinary properties.
 */
export function onDemand(
  keys: readonly string[],
  make: () => Bag,
): { object: Bag; isUntouched(): boolean } {
  const object: Bag = {};
  const getters = new Map<string, unknown>();
  let values: Bag | undefined;

  const isWaiting = (key: string): boolean =>
    getters.has(key) && Object.getOwnPropertyDescriptor(object, key)?.get === getters.get(key);

  function fill(): Bag {
    if (values) return values;
    values = make();
    // `Reflect` does not throw for an object that was frozen meanwhile, which keeps its getters.
    for (const key of keys.filter(isWaiting))
      Reflect.defineProperty(object, key, holding(values[key]));
    Reflect.deleteProperty(object, INSPECT);
    return values;
  }

  for (const key of keys) {
    const get = (): unknown => fill()[key];
    getters.set(key, get);
    Object.defineProperty(object, key, {
      get,
      set(value) {
        fill();
        Object.defineProperty(this, key, holding(value));
      },
      enumerable: true,
      configurable: true,
    });
  }
  Object.defineProperty(object, INSPECT, { value: spread, configurable: true });

  function isUntouched(): boolean {
    const now = Object.keys(object);
    return !values && now.length === keys.length && now.every(isWaiting);
  }

  return { object, isUntouched };
}
