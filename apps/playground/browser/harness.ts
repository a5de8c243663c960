import { accessSync, constants } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function canRun(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function findChromium(): string {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)));
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find(canRun);
  if (found) return found;
  throw new Error(
    CHROMIUM_PATH
      ? `CHROMIUM_PATH is ${CHROMIUM_PATH}, which cannot be run.`
      : 'No Chromium is on PATH. Install one, or set CHROMIUM_PATH to its executable.',
  );
}

/** Builds the page, serves it on loopback under a sub-path, and starts Chromium. */
export async function startSite() {
  const executablePath = findChromium();
  const root = fileURLToPath(new URL('..', import.meta.url));
  const outDir = await mkdtemp(join(tmpdir(), 'plainspec-playground-'));
  const config = { root, logLevel: 'error', build: { outDir } } as const;
  await build(config);
  const server = await preview({
    ...config,
    base: '/some/sub-path/',
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch({ executablePath, args: QUIET });
  return {
    browser,
    url: server.resolvedUrls?.local[0] as string,
    async stop() {
      await browser.close();
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
