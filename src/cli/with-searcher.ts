import type { Config } from '../config/schema.js';
import { openSearcher, type SearchService } from '../search/searcher.js';
import { printable } from './terminal.js';

/** Lends a searcher to a command, and closes it afterwards so that the process can end. */
export async function withSearcher<T>(config: Config, use: (searcher: SearchService) => Promise<T>): Promise<T> {
  const searcher = await openSearcher(config, (message) => console.error(`onefold: ${printable(message)}`));
  try {
    return await use(searcher);
  } finally {
    await searcher.close();
  }
}
