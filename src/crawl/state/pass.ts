import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Frontier } from '../frontier/types.js';
import type { Mode } from '../types.js';
import type { StateFile } from './file.js';
import { countHeld } from './visits.js';

/** One trip over the sites, which may take many runs. Each pass starts with no URL seen. */
export interface Pass {
  number: number;
  mode: Mode;
  seenDir: string;
  /** The queues that were not empty when the last pass met this same page cap. */
  unfinished: string[];
}

type Ending = 'finished' | 'capped';

interface CrawlRow {
  pass: number;
  ending: Ending | null;
  page_cap: number | null;
  unfinished: string;
}

/** Goes on with the last pass if it was cut short, or if it met a cap that is higher now. Else begins the next. */
export async function openPass(file: StateFile, frontier: Frontier, maxPages: number): Promise<Pass> {
  const last = file.get<CrawlRow>('SELECT * FROM crawl') as CrawlRow;
  const over = last.ending === 'finished' || (last.ending === 'capped' && maxPages <= (last.page_cap ?? 0));
  if (over) {
    // Once its frontier is being cleared, no higher cap can take this pass up again.
    file.run("UPDATE crawl SET ending = 'finished'");
    await frontier.clear();
    file.run('DELETE FROM visits WHERE links IS NULL');
  }
  const number = over ? last.pass + 1 : last.pass;
  // A cap that was lowered must not cost the index any page.
  const sameCap = maxPages === last.page_cap && !(over && countHeld(file) > maxPages);
  const unfinished = sameCap ? last.unfinished : '[]';
  file.run('UPDATE crawl SET pass = ?, ending = NULL, page_cap = ?, unfinished = ?', number, maxPages, unfinished);

  const seen = `seen-${number}`;
  const stale = readdirSync(file.dir).filter((name) => name.startsWith('seen-') && name !== seen);
  for (const name of stale) rmSync(join(file.dir, name), { recursive: true });
  const goingOn = file.get('SELECT 1 FROM visits LIMIT 1') ? 'resume' : 'start';
  return {
    number,
    mode: over ? 'refresh' : goingOn,
    seenDir: join(file.dir, seen),
    unfinished: JSON.parse(unfinished),
  };
}

/** An interrupted pass needs no ending: it is taken up like one that was killed. */
export async function endPass(file: StateFile, frontier: Frontier): Promise<Ending> {
  const unfinished = (await frontier.sizes()).map(({ queue }) => queue);
  const ending = unfinished.length > 0 ? 'capped' : 'finished';
  file.run('UPDATE crawl SET ending = ?, unfinished = ?', ending, JSON.stringify(unfinished));
  return ending;
}
