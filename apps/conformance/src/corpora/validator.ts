import { compile } from '@plainspec/core';
import { toValidatorSource } from '@plainspec/emit/validator';
import { inScratchProject } from '../scratch-project.js';
import type { Section } from '../section.js';
import { typeErrors } from '../type-errors.js';
import { differenceOf, writtenValidator } from '../written-validator.js';
import { invalidCounts, loadSchemaStore, type Sample } from './load.js';
import { mutate } from './mutations.js';
import { specOf } from './routes.js';
import { row } from './row.js';

/** The first file on which the written module departs from the right verdict or from the interpreter. */
async function faultOf(sample: Sample): Promise<string | undefined> {
  const written = writtenValidator(specOf(sample));
  const interpreted = compile(specOf(sample), { jit: false });
  for (const { description, data, valid } of sample.tests) {
    if (written.is(data) !== valid) return `the wrong verdict on ${description}`;
    const difference = differenceOf(written.safeParse(data), interpreted.safeParse(data), data);
    if (difference) return `${description}: ${difference}`;
  }
  return undefined;
}

export const run: Section = (folder) =>
  inScratchProject(async (write) => {
    const samples: Sample[] = loadSchemaStore(folder).map((sample, seed) => ({
      ...sample,
      tests: [...sample.tests, ...mutate(sample, seed).tests],
    }));
    const results = await row("validator: core's verdicts, outputs and issues", samples, faultOf);
    // Under `.ts`, since the compiler passes over a declaration file.
    const files = new Map(
      samples.map((sample) => [
        sample,
        write(`${sample.name}.ts`, toValidatorSource(specOf(sample)).declarations),
      ]),
    );
    const errorsOf = typeErrors([...files.values()]);
    const typeFault = async (sample: Sample) => errorsOf(files.get(sample) as string)[0];
    return [
      { ...results, note: `on their files and changed files; ${invalidCounts(samples)}` },
      await row('validator: its declarations pass strict tsc', samples, typeFault),
    ];
  });
