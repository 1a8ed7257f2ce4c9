import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store } from '../../local-index/index.js';

/** A commit costs about as much as ten pages, and a crawl that writes too should not wait long. */
const BATCH = 200;

/** Does `work` on every item, a batch to a transaction. */
export async function inBatches<Item>(store: Store, items: Item[], work: (item: Item) => void): Promise<void> {
  for (let first = 0; first < items.length; first += BATCH) {
    store.transaction(() => {
      for (const item of items.slice(first, first + BATCH)) work(item);
    });
    // libsql frees the rows that it has read only between turns of the event loop.
    await nextTurn();
  }
}
