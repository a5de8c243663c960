import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Writes a file of the project, and gives its path. */
export type Write = (name: string, text: string) => string;

/** Runs `use` in a temporary project whose modules can import this package's dependencies. */
export async function inScratchProject<T>(use: (write: Write) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'plainspec-source-'));
  const write: Write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  try {
    const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
    symlinkSync(modules, join(folder, 'node_modules'), 'junction');
    write('package.json', '{ "type": "module" }');
    return await use(write);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
