import { execFileSync } from 'node:child_process';
import { project } from './command.js';

/** Git finds itself by `PATH`, and reads nobody's settings. */
export const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };

/** A project whose files are committed on `main`. */
export function repository(files: Parameters<typeof project>[0]) {
  const made = project({ '.gitignore': 'node_modules\ndist\n', ...files });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], {
      cwd: made.folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  function commit() {
    git('add', '--all');
    git('commit', '--allow-empty', '--message', 'Change');
  }
  git('init', '--initial-branch', 'main');
  commit();
  const plainspec: typeof made.plainspec = (line, host) => made.plainspec(line, { env, ...host });
  return { ...made, git, commit, plainspec };
}
