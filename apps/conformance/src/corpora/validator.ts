import { compile } from '@plainspec/core';
import { toValidatorSource } from '@plainspec/emit/validator';
import { inScratchProject } from '../scratch-project.js';
import type { Result, Section } from '../section.js';
import { typeErrors } from '../type-errors.js';
import { differenceOf, writtenValidator } from '../written-validator.js';
import { invalidCounts, loadSchemaStore, type Sample } from './load.js';
import { mutate } from './mutations.js';
import { specOf } from './routes.js';

/** The first file on which the written module departs from the right verdict or from the interpreter. */
function faultOf(sample: Sample): string | undefined {
  const written = writtenValidator(specOf(sample));
  const interpreted = compile(specOf(sample), { jit: false });
  for (const { description, data, valid } of sample.tests) {
    if (written.is(data) !== valid) return `the wrong verdict on ${description}`;
    const difference = differenceOf(written.safeParse(data), interpreted.safeParse(data), data);
    if (difference) return `${description}: ${difference.slice(0, 300)}`;
  }
  return undefined;
}

function row(name: string, samples: readonly Sample[], test: typeof faultOf): Result {
  const failures = samples.flatMap((sample) => {
    const fault = test(sample);
    return fault ? [`${sample.name}: ${fault}`] : [];
  });
  const total = samples.length;
  return { name: `validator: ${name}`, passed: total - failures.length, total, failures };
}

export const run: Section = (folder) =>
  inScratchProject((write) => {
    const samples: Sample[] = loadSchemaStore(folder).map((sample, seed) => ({
      ...sample,
      tests: [...sample.tests, ...mutate(sample, seed).tests],
    }));
    const results = row("core's verdicts, outputs and issues", samples, faultOf);
    // Under `.ts`, since the compiler passes over a declaration file.
    const files = new Map(
      samples.map((sample) => [
        sample,
        write(`${sample.name}.ts`, toValidatorSource(specOf(sample)).declarations),
      ]),
    );
    const errorsOf = typeErrors([...files.values()]);
    const typeFault = (sample: Sample) => errorsOf(files.get(sample) as string)[0];
    return [
      { ...results, note: `on their files and changed files; ${invalidCounts(samples)}` },
      row('its declarations pass strict tsc', samples, typeFault),
    ];
  });
