export const builtinTransforms = {
  trim: (value: string) => value.trim(),
  lowercase: (value: string) => value.toLowerCase(),
  uppercase: (value: string) => value.toUpperCase(),
  normalize: (value: string, form?: string) => value.normalize(form),
  replace: (value: string, source: string, text: string) =>
    value.replace(new RegExp(source, 'g'), text),
  'to-href': (value: string) => new URL(value).href,
  'to-string': (value: unknown) => String(value),
  'to-number': (value: unknown) => Number(value),
  'to-boolean': (value: unknown) => Boolean(value),
  'to-bigint': (value: string) => BigInt(value),
  'to-date': (value: string) => new Date(value),
  'to-map': (value: object) => new Map(Object.entries(value)),
  'to-object': (value: Map<string, unknown>) => {
    const object = Object.fromEntries(value);
    // Steps may have made this key out of another, and `Object.assign` would make it a prototype.
    Reflect.deleteProperty(object, '__proto__');
    return object;
  },
  'is-one-of': (value: unknown, ...values: unknown[]) => values.includes(value),
  constant: (_: unknown, value: unknown) => value,
  get: (value: Record<string, unknown>, key: string) => value[key],
  pad: (value: unknown[], length: number) =>
    Array.from({ length: Math.max(length, value.length) }, (_, at) => value[at]),
  // A copy, because the value may still be the caller's own.
  freeze: (value: unknown) => {
    if (Array.isArray(value)) return Object.freeze([...value]);
    const plain = value && Object.getPrototypeOf(value) === Object.prototype;
    return plain ? Object.freeze({ ...value }) : value;
  },
};
