import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store } from '../../local-index/index.js';

/** A commit costs about as much as ten pages, and a crawl that writes too should not wait long. */
const BATCH = 200;
const MAX_BATCH_BYTES = 8_000_000;

/** Does `work` on every item, a batch to a transaction. `sizeOf` keeps a batch of long texts within memory. */
export async function inBatches<Item>(
  store: Store,
  items: Iterable<Item> | AsyncIterable<Item>,
  work: (item: Item) => void,
  sizeOf: (item: Item) => number = () => 0,
): Promise<void> {
  const batch: Item[] = [];
  let size = 0;
  async function commit(): Promise<void> {
    store.transaction(() => {
      for (const item of batch.splice(0)) work(item);
    });
    size = 0;
    // libsql frees the rows that it has read only between turns of the event loop.
    await nextTurn();
  }
  for await (const item of items) {
    batch.push(item);
    size += sizeOf(item);
    if (batch.length >= BATCH || size >= MAX_BATCH_BYTES) await commit();
  }
  if (batch.length > 0) await commit();
}
