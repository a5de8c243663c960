/** Values of other types, the likeliest mistake first. */
export function wrongTypes(value: unknown): unknown[] {
  const others = [42, 'text', true, [], {}];
  if (value instanceof Date) return [value.toISOString(), ...others];
  if (value instanceof Set || value instanceof Map) return [[...value], ...others];
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') {
    return [String(value), ...others];
  }
  return typeof value === 'string' ? others : ['text', ...others];
}

/** Values of the same type that are a slip away. */
export function misspellings(value: unknown): unknown[] {
  if (typeof value === 'string') {
    const cut = value.replace(/[@:.-]/, '');
    return [
      cut,
      `${value}x`,
      value.slice(0, -1),
      `${value.slice(0, -1)}!`,
      value.toUpperCase(),
      '',
    ];
  }
  if (typeof value === 'number') return [value + 1, value + 0.5, -value, 0];
  if (typeof value === 'bigint') return [value + 1n, -value];
  if (typeof value === 'boolean') return [!value];
  return value instanceof Date ? [new Date(Number.NaN)] : [];
}
