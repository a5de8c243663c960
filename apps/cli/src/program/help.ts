/** What follows the options in each `--help`. */
export const HELP = {
  plainspec: `
Examples:
  plainspec check order.spec.json 'orders/**/*.json'
  plainspec convert api.yaml#Order --to zod --out src/order.ts
  plainspec mock schemas.ts#Order --seed 7 --count 100
  plainspec diff main:api.yaml api.yaml

Exit status: 0 valid, 1 invalid, drifted or incompatible, 2 could not judge or convert.`,

  check: `
Examples:
  plainspec check order.spec.json order.json
  plainspec check api.yaml#Order 'orders/**/*.{json,yaml}' '!orders/drafts/**'
  plainspec check api.yaml#createOrder/201 recorded.json
  cat orders.jsonl | plainspec check schemas.ts#Order --format json

Data is JSON (comments allowed), JSON Lines or YAML. The limits are 50 MB for a JSON file or one
line of JSON Lines, and 10 MB for a YAML file.

Exit status: 0 all valid, 1 some invalid, 2 some could not be judged.`,

  convert: `
Examples:
  plainspec convert order.schema.json --to spec
  plainspec convert api.yaml#Order --to zod --out src/order.ts
  plainspec convert api.yaml#Order --to zod --out src/order.ts --check
  plainspec convert api.yaml --all --lenient --to zod --plain --out src/api.ts
  plainspec convert schemas.ts#Order --to validator --out src/order.validator.ts
  plainspec convert schemas.ts#Order --to openapi-3.0 --allow-loss --out order.yaml

Exit status: 0 done, 1 drifted (with --check), 2 could not convert.`,

  mock: `
Examples:
  plainspec mock order.spec.json --seed 7
  plainspec mock api.yaml#Order --seed 7 --count 1000000 --out orders.jsonl
  plainspec mock api.yaml#listOrders/200 --lenient
  plainspec mock schemas.ts#Order --locale de --count 3 --out fixtures.ts
  plainspec mock order.spec.json --invalid --format jsonl`,

  diff: `
Examples:
  plainspec diff old.schema.json new.schema.json
  plainspec diff main:src/schemas.ts#Order src/schemas.ts#Order --direction both
  plainspec diff origin/main:api.yaml api.yaml --lenient --format markdown

Two modules are compared by export. Two API documents are compared by operation: requests backward
and responses forward, so that old clients keep working.

Verdicts, the worst first:
  breaking    an example shows it
  unknown     neither proved nor shown
  risky       breaks only through a key that the writing side does not name
  compatible  proved

Exit status: 0 passes, 1 as bad as --fail-on, 2 could not compare.`,
} as const;
