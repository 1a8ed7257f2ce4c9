import type { Visits } from '../state/visits.js';
import type { Task } from '../types.js';
import { isInAnyOf } from './queue-name.js';

/** The share of the page cap that one refresh may hand to new pages, and so the most that a new trap can take. */
const NEWCOMER_SHARE = 1 / 4;

/**
 * Makes room for new pages under a page cap that is full. A trap is a section that still had URLs waiting when the
 * last pass met the cap, so the pages of such sections come last, and give way to new pages of any other.
 */
export class Newcomers {
  readonly #visits: Visits;
  readonly #isUnfinished: (url: string) => boolean;
  readonly #maxPages: number;
  readonly #welcome: boolean;
  #placesLeft: number;

  constructor(visits: Visits, unfinishedQueues: string[], maxPages: number) {
    this.#visits = visits;
    this.#isUnfinished = isInAnyOf(unfinishedQueues);
    this.#maxPages = maxPages;
    this.#welcome = unfinishedQueues.length > 0;
    this.#placesLeft = maxPages * NEWCOMER_SHARE;
  }

  /** Gives the newcomers a place, and leaves out the known pages that are to come last. */
  *admit(tasks: Iterable<Task>): Generator<Task> {
    for (const task of tasks) {
      if (!this.#welcome || task.depth === 0) yield task;
      else if (task.sitemap) yield { ...task, first: true };
      else if (!this.#isUnfinished(task.url)) yield { ...task, first: task.first || this.#placesLeft-- > 0 };
      else if (!this.#visits.last(task.url)?.page) yield task;
    }
  }

  /** The pages that must go, the last found first. Each must be off the books before the next is asked for. */
  *displaced(): Generator<Task> {
    if (!this.#welcome) return;
    for (const task of this.#visits.newestFirst()) {
      if (this.#visits.held <= this.#maxPages) return;
      if (task.depth > 0 && this.#isUnfinished(task.url)) yield task;
    }
  }
}
