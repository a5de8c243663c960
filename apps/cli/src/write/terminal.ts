import colors from 'picocolors';
import type { Host, Stream } from '../host.js';

export type Colors = ReturnType<typeof colors.createColors>;

/** Colours for one stream: on a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function colorsFor(stream: Stream, { env }: Host): Colors {
  const wanted = env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stream.isTTY && env.TERM !== 'dumb';
  return colors.createColors(Boolean(wanted) && !env.NO_COLOR);
}

export function warn(host: Host, text: string): void {
  host.stderr.write(`${colorsFor(host.stderr, host).yellow('warning:')} ${text}\n`);
}

interface Progress {
  /** Shows the text on the status line, a few times a second at most. */
  update(text: () => string): void;
  /** Takes the line away, so that other output can follow. */
  clear(): void;
}

const REDRAW_MS = 200;

/** A status line on standard error, if that is a terminal. A quick run never shows it. */
export function createProgress({ stderr, env }: Host): Progress {
  const enabled = stderr.isTTY && env.TERM !== 'dumb';
  let drawnAt = Date.now();
  let shown = false;
  return {
    update(text) {
      if (!enabled || Date.now() - drawnAt < REDRAW_MS) return;
      // A line that wrapped could not be erased.
      stderr.write(`\r${text().slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
      drawnAt = Date.now();
      shown = true;
    },
    clear() {
      if (shown) stderr.write('\r\x1b[K');
      shown = false;
    },
  };
}
