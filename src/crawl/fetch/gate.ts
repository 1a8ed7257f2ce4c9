import { setTimeout as sleep } from 'node:timers/promises';

/** Lets requests through one at a time. The gap counts from the end of the last, so a slow server gets more rest. */
export class Gate {
  gapMs: number;
  #inside = 0;
  #lastEnded = Number.NEGATIVE_INFINITY;
  #line: Promise<unknown> = Promise.resolve();

  constructor(gapMs: number) {
    this.gapMs = gapMs;
  }

  /** How long a request would wait, which is unknown while another is inside. */
  get waitMs(): number {
    return this.#inside > 0 ? Number.POSITIVE_INFINITY : this.#gapLeftMs;
  }

  get #gapLeftMs(): number {
    return this.#lastEnded + this.gapMs - performance.now();
  }

  pass<T>(request: () => Promise<T>, signal: AbortSignal): Promise<T> {
    this.#inside++;
    const passed = this.#line.then(async () => {
      try {
        // A timer may fire a little early.
        while (this.#gapLeftMs > 0) await sleep(Math.ceil(this.#gapLeftMs), undefined, { signal });
        return await request();
      } finally {
        this.#lastEnded = performance.now();
        this.#inside--;
      }
    });
    this.#line = passed.catch(() => {});
    return passed;
  }
}
