import type { Result } from '../section.js';
import type { Sample } from './load.js';

/** A row of the report, from a test that gives what is wrong with a sample, if anything is. */
export async function row(
  name: string,
  samples: readonly Sample[],
  faultOf: (sample: Sample) => Promise<string | undefined>,
): Promise<Result> {
  const failures: string[] = [];
  for (const sample of samples) {
    const fault = await faultOf(sample).catch(String);
    if (fault) failures.push(`${sample.name}: ${fault.slice(0, 300)}`);
  }
  return { name, passed: samples.length - failures.length, total: samples.length, failures };
}
