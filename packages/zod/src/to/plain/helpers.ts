import type { Expression } from '@plainspec/emit';

/** Something that a plain module declares for itself, if it uses it. */
export const local = (name: string, source: string, ...uses: Expression[]): Expression => ({
  kind: 'local',
  name,
  source,
  uses,
});

const JSON_GLOBAL: Expression = { kind: 'import', name: 'JSON', value: JSON };

const forward = /* @__PURE__ */ local(
  'forward',
  `(schema: z.ZodType, value: unknown, ctx: z.RefinementCtx, ...keys: string[]) => {
  for (const { message, path } of schema.safeParse(value).error?.issues ?? []) {
    ctx.addIssue({ code: 'custom', message, path: [...keys, ...path] });
  }
}`,
);

const canonical = /* @__PURE__ */ local(
  'canonical',
  `(value: unknown) =>
  JSON.stringify(value, (_, part) => {
    if (typeof part === 'bigint') return \`\${part}n\`;
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  })`,
  JSON_GLOBAL,
);

const has = /* @__PURE__ */ local(
  'has',
  `(value: object, key: string) =>
  Object.entries(value).some(([name, item]) => name === key && item !== undefined)`,
);

const having = (property: string): Expression =>
  local('having', `<Keys>() => <S>(schema: S) => schema as S & ${property}`);

type Source = readonly [source: string, ...uses: Expression[]];

const SOURCES = {
  isDefined: ['(value: unknown) => value !== undefined'],
  isRegex: [
    `(text: string) => {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}`,
  ],
  isUnique: ['(items: unknown[]) => new Set(items).size === items.length'],
  isDeeplyUnique: [
    '(items: unknown[]) => new Set(items.map(canonical)).size === items.length',
    canonical,
  ],
  contains: [
    `(schema: z.ZodType, min = 1, max = Infinity) => (items: unknown[]) => {
  const count = items.filter((item) => schema.safeParse(item).success).length;
  return count >= min && count <= max;
}`,
  ],
  hasSize: [
    `(min: number, max: number) => (value: { size: number }) =>
  value.size >= min && value.size <= max`,
  ],
  minKeys: ['(min: number) => (value: object) => Object.keys(value).length >= min'],
  maxKeys: ['(max: number) => (value: object) => Object.keys(value).length <= max'],
  hasKeys: ['(keys: string[]) => (value: object) => keys.every((key) => has(value, key))', has],
  keysMatch: [
    `(schema: z.ZodType) => (value: object) =>
  Object.keys(value).every((key) => schema.safeParse(key).success)`,
  ],
  keyNeeds: [
    `(key: string, others: string[]) => (value: object) =>
  !has(value, key) || others.every((other) => has(value, other))`,
    has,
  ],
  whenKey: [
    `(key: string, schema: z.ZodType) => (value: object, ctx: z.RefinementCtx) => {
  if (has(value, key)) forward(schema, value, ctx);
}`,
    has,
    forward,
  ],
  keysLike: [
    `(pattern: RegExp, schema: z.ZodType) => (value: object, ctx: z.RefinementCtx) => {
  for (const [key, item] of Object.entries(value)) {
    if (pattern.test(key)) forward(schema, item, ctx, key);
  }
}`,
    forward,
  ],
  keysOtherThan: [
    `(known: (string | RegExp)[], schema: z.ZodType) => {
  const isKnown = (key: string) =>
    known.some((one) => (typeof one === 'string' ? one === key : one.test(key)));
  return (value: object, ctx: z.RefinementCtx) => {
    for (const [key, item] of Object.entries(value)) {
      if (!isKnown(key)) forward(schema, item, ctx, key);
    }
  };
}`,
    forward,
  ],
  ownKeys: [
    `(value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.assign(Object.create(null), value)
    : value`,
  ],
  isNot: ['(schema: z.ZodType) => (value: unknown) => !schema.safeParse(value).success'],
  also: [
    `(schema: z.ZodType) => (value: unknown, ctx: z.RefinementCtx) =>
  forward(schema, value, ctx)`,
    forward,
  ],
  when: [
    `(rule: { if: z.ZodType; then?: z.ZodType; else?: z.ZodType }) => {
  return (value: unknown, ctx: z.RefinementCtx) => {
    const branch = rule.if.safeParse(value).success ? rule.then : rule.else;
    if (branch) forward(branch, value, ctx);
  };
}`,
    forward,
  ],
  xor: [
    `<T extends [z.ZodType, z.ZodType, ...z.ZodType[]]>(options: T) => {
  const fitsOnce = (value: unknown) =>
    options.filter((option) => option.safeParse(value).success).length < 2;
  return z.custom(fitsOnce, 'Expected exactly one option to match').pipe(z.union(options));
}`,
  ],
} satisfies Record<string, Source>;

function declareEach<Name extends string>(sources: Record<Name, Source>): Record<Name, Expression> {
  const locals = Object.entries<Source>(sources).map(([name, rest]) => [
    name,
    local(name, ...rest),
  ]);
  return Object.fromEntries(locals);
}

/** The functions that a plain module may declare, for rules that Zod has no construct for. */
export const HELPERS = /* @__PURE__ */ declareEach(SOURCES);

/** As `exact.having`, for each major version. */
export const HAVING = {
  zod4: /* @__PURE__ */ having('{ _zod: { output: Keys } }'),
  zod3: /* @__PURE__ */ having('{ _output: Keys }'),
};
