// Our declarations take Zod 4's types from `zod/v4`, which zod 3.24 lacks. There they become `any`,
// instead of failing a project that only calls `fromZod`. tsup drops a comment on an import.
import { readFileSync, writeFileSync } from 'node:fs';

for (const file of process.argv.slice(2)) {
  const marked = readFileSync(file, 'utf8').replace(
    /^import .+ from 'zod\/v4(\/core)?';$/gm,
    '// @ts-ignore: zod 3.24 has no such entry.\n$&',
  );
  writeFileSync(file, marked);
}
