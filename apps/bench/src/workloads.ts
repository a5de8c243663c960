import type { Workload } from './library.js';

const POOL_SIZE = 1000;

export const STATUSES = ['open', 'paid', 'shipped', 'void'] as const;

/** The six ways to pay: each has one bounded string beside its tag. */
export const PAYMENTS = [
  { kind: 'card', field: 'last4', min: 4, max: 4 },
  { kind: 'bank', field: 'account', min: 8, max: 34 },
  { kind: 'wallet', field: 'provider', min: 2, max: 20 },
  { kind: 'voucher', field: 'code', min: 6, max: 12 },
  { kind: 'invoice', field: 'reference', min: 1, max: 30 },
  { kind: 'cash', field: 'till', min: 1, max: 8 },
] as const;

const text = (seed: number, min: number, max: number): string =>
  `${(seed * 7919).toString(36)}${'x'.repeat(max)}`.slice(0, min + (seed % (max - min + 1)));

const flat = (seed: number) => ({
  id: seed,
  balance: -seed * 1.5,
  limit: Number.MAX_VALUE / (seed + 1),
  name: text(seed, 3, 12),
  bio: text(seed, 200, 400),
  active: seed % 2 === 0,
  team: text(seed, 3, 8),
  address: { city: text(seed, 4, 12), floor: seed % 9, verified: seed % 3 === 0 },
});

function order(seed: number) {
  const { kind, field, min, max } = PAYMENTS[seed % PAYMENTS.length] ?? PAYMENTS[0];
  return {
    id: text(seed, 8, 36),
    status: STATUSES[seed % STATUSES.length] as string,
    customer: { name: text(seed, 3, 30), age: 18 + (seed % 70) },
    lines: Array.from({ length: 1 + ((seed * 5) % 8) }, (_, line) => ({
      sku: text(seed + line, 3, 12),
      qty: 1 + ((seed + line) % 99),
      cents: (seed * 37 + line) % 100_000,
    })),
    payment: { kind, [field]: text(seed, min, max) } as Record<string, unknown>,
  };
}

/** Distinct values, as `JSON.parse` makes them. */
const pool = (make: (seed: number) => unknown, length = POOL_SIZE): unknown[] =>
  Array.from({ length }, (_, seed) => JSON.parse(JSON.stringify(make(seed))));

export const validPool = (workload: Workload, size?: number): unknown[] =>
  pool(workload === 'flat' ? flat : order, size);

/** Orders with three faults each. */
export const invalidOrders = (): unknown[] =>
  pool((seed) => {
    const { customer, lines, ...rest } = order(seed);
    const faulty = lines.map((line, index) =>
      index === seed % lines.length ? { ...line, qty: 0 } : line,
    );
    return { ...rest, status: 'lost', customer: { ...customer, name: seed }, lines: faulty };
  });

/** Values that each break one rule, to confirm that a library was given them all. */
export function nearMisses(workload: Workload): unknown[] {
  const change = (value: unknown, [key, ...rest]: string[], to: unknown): unknown =>
    key === undefined
      ? to
      : Object.assign(structuredClone(value as object), {
          [key]: change(Reflect.get(value as object, key), rest, to),
        });
  const misses = (value: unknown, faults: Record<string, unknown[]>): unknown[] =>
    Object.entries(faults).flatMap(([path, all]) =>
      [...all, undefined].map((to) => change(value, path.split('.'), to)),
    );
  if (workload === 'flat') {
    const paths = [
      ...Object.keys(flat(1)),
      ...Object.keys(flat(1).address).map((key) => `address.${key}`),
    ];
    return misses(flat(1), Object.fromEntries(paths.map((path) => [path, [null]])));
  }
  const long = 'x'.repeat(61);
  return [
    ...misses(order(1), {
      id: ['short', long],
      status: ['lost'],
      'customer.name': ['', long],
      'customer.age': [17, 121, 20.5],
      lines: [[], Array(9).fill(order(1).lines[0])],
      'lines.0.sku': ['x', long],
      'lines.0.qty': [0, 100, 1.5],
      'lines.0.cents': [-1, 1_000_001, 0.5],
      'payment.kind': ['barter'],
    }),
    ...PAYMENTS.flatMap(({ field }, seed) =>
      misses(order(seed), { [`payment.${field}`]: ['', long] }),
    ),
  ];
}
