const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** The least common multiple. */
export const lcm = (a: bigint, b: bigint): bigint => (a * b) / gcd(a, b);
