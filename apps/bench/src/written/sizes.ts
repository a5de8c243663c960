import { gzipSync } from 'node:zlib';
import { fromZod } from '@plainspec/zod';
import * as z from 'zod';
import { specs } from '../libraries/specs.js';
import { zodSchema } from '../libraries/zod-schemas.js';
import { table } from '../report.js';
import { bundle, writing } from './bundle.js';

const zodOrder = zodSchema('order') as z.ZodObject;

const written = (name: string, ...given: Parameters<typeof writing>) =>
  bundle(`export { ${name} } from 'written';`, writing(...given));

const withFields = (fields: z.ZodRawShape) =>
  written('safeParse', fromZod(zodOrder.extend(fields)));

/** Each is all that a page needs to check an order. */
export const BUNDLES = {
  'Written `is`': () => written('is', specs.order),
  'Written `safeParse`': () => written('safeParse', specs.order),
  'Written `safeParse`, from the Zod schema': () => written('safeParse', fromZod(zodOrder)),
  'The same with a `.trim()` and a `z.url()`': () =>
    withFields({ id: z.string().trim(), link: z.url() }),
  'The same with a `z.set()`, which needs the interpreter': () =>
    withFields({ tags: z.set(z.string()) }),
  'Written `safeParse`, with `--coerce`': () => written('safeParse', specs.order, { coerce: true }),
  '`compile`, without a spec': () => bundle("export { compile } from '@plainspec/core';"),
  Valibot: () =>
    bundle(`import { safeParse } from 'valibot'; import { order } from './libraries/valibot-order';
      export const check = (value) => safeParse(order, value);`),
  'zod/mini, with its English messages': () =>
    bundle(`import { order } from './libraries/zod-mini-order';
      export const check = (value) => order.safeParse(value);`),
};

export const gzippedSize = async (name: keyof typeof BUNDLES): Promise<number> =>
  gzipSync(await BUNDLES[name](), { level: 9 }).length;

export async function sizeTable(): Promise<string> {
  const names = Object.keys(BUNDLES) as (keyof typeof BUNDLES)[];
  const row = async (name: keyof typeof BUNDLES): Promise<string[]> => [
    name,
    `${((await gzippedSize(name)) / 1000).toFixed(2)} kB`,
  ];
  return table(
    ['A browser bundle for the order', 'Minified and gzipped'],
    await Promise.all(names.map(row)),
  );
}
