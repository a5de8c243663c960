import { defineConfig, type Plugin } from 'vite';
import { sourceAliases } from '../../source-aliases.js';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // See `spawnWorker` for why a worker starts from a blob.
  "worker-src 'self' blob:",
  // CodeMirror writes its own style element.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only for the build, since the development server needs a socket. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
  ],
};

export default defineConfig({
  base: './',
  plugins: [securityPolicy],
  resolve: { alias: sourceAliases },
  // Vite does not look into workers by itself, and would reload the page on finding their imports.
  optimizeDeps: { entries: ['index.html', 'src/worker/entry.ts'] },
  worker: { format: 'es' },
  build: { chunkSizeWarningLimit: 800 },
});
