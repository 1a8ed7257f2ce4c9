import { onTestFinished } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { openSearcher } from '../../src/search/searcher.js';
import { scratchDir } from '../helpers/temp.js';

/** The real defaults, for parsing and planning, which ask no engine. */
export async function withDefaults(settings = {}) {
  const searcher = await openSearcher(parseConfig({ dataDir: scratchDir(), ...settings }));
  onTestFinished(searcher.close);
  return searcher;
}
