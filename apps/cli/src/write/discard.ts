import { rmSync } from 'node:fs';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `use`, and removes the file or folder at `path` however that ends, even with the process. */
export async function discardingAfter<Result>(
  path: string,
  use: () => Promise<Result>,
): Promise<Result> {
  const discard = () => rmSync(path, { force: true, recursive: true });
  const interrupt = (signal: NodeJS.Signals) => {
    discard();
    process.kill(process.pid, signal);
  };
  process.once('exit', discard);
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return await use();
  } finally {
    discard();
    process.off('exit', discard);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
