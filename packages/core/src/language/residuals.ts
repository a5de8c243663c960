/**
 * The spec without the functions of its residual checks, which an export skips. Core reads what is
 * left of such a step as no step. A spec that has none comes back as it is.
 */
export function withoutResiduals(spec: unknown): unknown {
  const results = new Map<unknown, unknown>();
  function strip(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return part;
    if (results.has(part)) return results.get(part);
    results.set(part, part);
    const isResidual = 'residual' in part && part.residual === true;
    const before = Object.entries(part);
    const after = before
      .filter(([key, item]) => !(isResidual && key === 'check' && typeof item === 'function'))
      .map(([key, item]) => [key, strip(item)] as const);
    if (before.some(([, item], at) => !Object.is(item, after[at]?.[1]))) {
      results.set(
        part,
        Array.isArray(part) ? after.map(([, item]) => item) : Object.fromEntries(after),
      );
    }
    return results.get(part);
  }
  return strip(spec);
}
