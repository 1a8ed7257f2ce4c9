import { printable } from './terminal.js';

const BAR_WIDTH = 24;
const TERMINAL_GAP_MS = 100;
/** A log file gets a line now and then, not a moving bar. */
const LOG_GAP_MS = 5000;

export interface Progress {
  update(done: number, detail?: string): void;
  /** Prints a line that stays, such as a failure. */
  note(line: string): void;
  finish(): void;
}

/** Progress on standard error, such as `[######    ] 12/48 queries`. Without a total it only counts. */
export function showProgress(unit: string, total?: number): Progress {
  const { stderr } = process;
  const clear = stderr.isTTY ? '\r\x1b[K' : '';
  let line = '';
  let shown = '';
  let shownAt = stderr.isTTY ? 0 : Date.now();

  function draw(): void {
    stderr.write(stderr.isTTY ? clear + line.slice(0, (stderr.columns || 80) - 1) : `${line}\n`);
    shown = line;
    shownAt = Date.now();
  }

  return {
    update(done, detail) {
      const bar = total ? '#'.repeat(Math.round(BAR_WIDTH * Math.min(1, done / total))).padEnd(BAR_WIDTH) : '';
      line = `${total ? `[${bar}] ${done}/${total}` : done} ${unit}${detail ? `, ${printable(detail)}` : ''}`;
      if (Date.now() - shownAt >= (stderr.isTTY ? TERMINAL_GAP_MS : LOG_GAP_MS)) draw();
    },
    note(text) {
      stderr.write(`${clear}${printable(text)}\n`);
    },
    finish() {
      if (line !== shown) draw();
      if (line && stderr.isTTY) stderr.write('\n');
    },
  };
}
