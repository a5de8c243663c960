import type { Result, Section } from '../section.js';
import { invalidCounts, loadSchemaStore, type Sample } from './load.js';
import { chosenRoutes, countSchemas, type Route, specOf } from './routes.js';

async function backedShare(samples: readonly Sample[], route: Route): Promise<string | undefined> {
  const count = await route.openCounter?.();
  if (!count) return undefined;
  const counts = samples.map((sample) => count(specOf(sample)));
  const nodes = counts.reduce((sum, one) => sum + one.nodes, 0);
  const backed = counts.reduce((sum, one) => sum + one.backed, 0);
  return `${backed} of ${nodes} nodes, ${((100 * backed) / nodes).toFixed(1)}%, backed by a refinement`;
}

export const run: Section = async (folder) => {
  const samples = loadSchemaStore(folder);
  const results: Result[] = [];
  for (const route of chosenRoutes()) {
    const result = await countSchemas('schemastore', samples, route);
    const notes = [invalidCounts(samples), await backedShare(samples, route)];
    results.push({ ...result, note: notes.filter(Boolean).join('; ') });
  }
  return results;
};
