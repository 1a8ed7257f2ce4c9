import { Gate } from './gate.js';

const FIRST_PAUSE_MS = 1000;
/** The pause doubles up to here, so a host that is down is given up in under a minute. */
const LONGEST_PAUSE_MS = 8000;
/** Twice the tries that one URL gets, so no single bad page can end its host. */
const MAX_TROUBLES_IN_A_ROW = 8;
/** A host that wants more time than this between requests is better crawled another day than waited for. */
const LONGEST_WAIT_MS = 120_000;

/** How hard one host may be asked. */
export class HostPace {
  readonly gate: Gate;
  /** That of its IP address, once it is known. */
  addressGate?: Gate;
  /** Why this run asks the host nothing more. */
  givenUp?: string;
  #delayMs: number;
  #troubles = 0;

  constructor(delayMs: number) {
    this.#delayMs = delayMs;
    this.gate = new Gate(delayMs);
  }

  get delayMs(): number {
    return this.#delayMs;
  }

  get waitMs(): number {
    return this.givenUp ? 0 : Math.max(this.gate.waitMs, this.addressGate?.waitMs ?? 0);
  }

  obeyCrawlDelay(delayMs: number): void {
    if (delayMs <= this.#delayMs) return;
    this.#delayMs = delayMs;
    this.#pause(Math.max(delayMs, this.gate.gapMs));
  }

  answered(): void {
    this.#troubles = 0;
    this.gate.gapMs = this.#delayMs;
  }

  backOff(reason: string, askedMs = 0): void {
    this.#pause(Math.max(askedMs, Math.min(FIRST_PAUSE_MS * 2 ** this.#troubles, LONGEST_PAUSE_MS)));
    if (++this.#troubles < MAX_TROUBLES_IN_A_ROW) return;
    this.givenUp = `the host was given up after ${this.#troubles} failures in a row (${reason})`;
  }

  #pause(ms: number): void {
    this.gate.gapMs = Math.max(ms, this.#delayMs);
    if (ms > LONGEST_WAIT_MS) this.givenUp = `the host asks for a wait of ${Math.round(ms / 1000)} s`;
  }
}
