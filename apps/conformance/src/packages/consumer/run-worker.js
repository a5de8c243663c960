// Bundles the Worker as Wrangler would, and compares its answers in workerd with those in Node.
import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import inNode from './worker.js';

const { outputFiles } = await build({
  entryPoints: ['worker.js'],
  bundle: true,
  format: 'esm',
  conditions: ['workerd', 'worker', 'browser'],
  write: false,
});
const workerd = new Miniflare({
  modules: [{ type: 'ESModule', path: 'bundle.js', contents: outputFiles[0].text }],
  compatibilityDate: '2025-06-01',
  // Miniflare would otherwise fetch a sample `request.cf` from the network.
  cf: false,
});

const VALUES = [{ n: 0 }, { n: 1 }, { kids: [{ kids: [{}] }] }, { kids: [{ n: 'x' }] }, { n: {} }];
try {
  // Enough rounds for the specs that wait until they are used often.
  for (const value of Array.from({ length: 6 }, () => VALUES).flat()) {
    const request = ['http://localhost/', { method: 'POST', body: JSON.stringify(value) }];
    const response = await workerd.dispatchFetch(...request);
    const text = await response.text();
    assert.equal(response.status, 200, text);
    const { results } = await (await inNode.fetch(new Request(...request))).json();
    assert.deepEqual(JSON.parse(text), { whileLoading: true, inRequest: false, results });
  }
} finally {
  await workerd.dispose();
}
