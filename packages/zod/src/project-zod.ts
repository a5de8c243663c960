import * as main from 'zod';
import { loadZod4, type Zod4 } from './load-zod4.js';
import { versionText } from './versions.js';

/** Zod 3 has no `core`. It is read through `Reflect`, so that a bundler does not demand the export. */
export const isZod4 = (zod: unknown): zod is Zod4 =>
  typeof Reflect.get(Object(zod), 'core')?.version === 'object' &&
  typeof Reflect.get(zod as object, 'ZodType') === 'function';

const findZod4 = (): Zod4 | undefined => (isZod4(main) ? main : loadZod4());

/** The project's Zod 4: `zod` itself, or in 3.25 its `zod/v4`. */
export function projectZod4(): Zod4 {
  const zod = findZod4();
  if (zod) return zod;
  throw new Error(
    "toZod needs Zod 4, but zod 3 is installed. Install zod 3.25 or later, which has it as 'zod/v4'. In a bundle with 3.25, import that and pass it: toZod(spec, { zod }).",
  );
}

/** Every `zod/v4` of 3.25 says that it is 4.0.0, so the early ones are known by what they lack. */
export const versionOf = (zod: Zod4): string =>
  'stringFormat' in zod ? versionText((zod as Zod4).core.version) : '3.25.0';

/** The version of the project's package, as near as its behaviour tells. */
export function projectVersion(): string {
  const zod = findZod4();
  if (!zod) return '3.24.0';
  return isZod4(main) || versionOf(zod) !== '4.0.0' ? versionOf(zod) : '3.25.76';
}
