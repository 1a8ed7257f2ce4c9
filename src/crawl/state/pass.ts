import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Frontier } from '../frontier/types.js';
import type { CrawlSummary, Mode } from '../types.js';
import type { StateFile } from './file.js';

/** One trip over the sites, which may take many runs. Each pass starts with no URL seen. */
export interface Pass {
  number: number;
  mode: Mode;
  seenDir: string;
}

interface CrawlRow {
  pass: number;
  ending: CrawlSummary['ending'] | null;
  page_cap: number | null;
}

/** Goes on with the last pass if it was cut short, or if it met a cap that is higher now. Else begins the next. */
export async function openPass(file: StateFile, frontier: Frontier, maxPages: number): Promise<Pass> {
  const last = file.get<CrawlRow>('SELECT * FROM crawl') as CrawlRow;
  const over = last.ending === 'finished' || (last.ending === 'capped' && maxPages <= (last.page_cap ?? 0));
  if (over) {
    // Once its frontier is being cleared, no higher cap can take this pass up again.
    endPass(file, 'finished', maxPages);
    await frontier.clear();
    file.run('DELETE FROM visits WHERE links IS NULL');
  }
  const number = over ? last.pass + 1 : last.pass;
  file.run('UPDATE crawl SET pass = ?, ending = NULL', number);

  const seen = `seen-${number}`;
  const stale = readdirSync(file.dir).filter((name) => name.startsWith('seen-') && name !== seen);
  for (const name of stale) rmSync(join(file.dir, name), { recursive: true });
  const goingOn = file.get('SELECT 1 FROM visits LIMIT 1') ? 'resume' : 'start';
  return { number, mode: over ? 'refresh' : goingOn, seenDir: join(file.dir, seen) };
}

export function endPass(file: StateFile, ending: CrawlSummary['ending'], maxPages: number): void {
  file.run('UPDATE crawl SET ending = ?, page_cap = ?', ending, maxPages);
}
