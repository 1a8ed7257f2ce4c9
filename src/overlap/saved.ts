import { setImmediate as letSignalsIn } from 'node:timers/promises';
import type { SavedHit, SavedList } from '../lists/finders.js';
import { engineKey } from '../lists/index.js';
import { merge } from '../merge/merge.js';
import type { Hit } from '../model/hit.js';
import { InputError } from '../model/input-error.js';
import { compareResults } from './compare.js';
import type { Comparison } from './types.js';

/** The pairs grow with the square of this, and a column with more names than this does not name engines. */
const MAX_ENGINES = 50;
const UNNAMED = 'unnamed';

const ROUGH_RANKS =
  'SearXNG does not say which position of a shared result is which engine’s, so rank-biased overlap is approximate';

/** One hit for each engine that gave it. */
function takenApart({ finders, ...hit }: SavedHit): Hit[] {
  if (!finders) return [hit];
  if (finders.length > 0) return finders.map((finder) => ({ ...hit, ...finder }));
  throw new InputError(
    'joined_hits',
    'this answer of SearXNG does not name all the engines that found a result; save it with format=json',
  );
}

/** A saved list cannot tell an engine that failed from one that found nothing, so one without hits is left out. */
export async function* compareSaved(
  lists: AsyncIterable<SavedList>,
  only?: readonly string[],
): AsyncGenerator<Comparison> {
  const known = new Set<string>();
  const asSpelt = (name: string) => [...known].find((engine) => engineKey(engine) === engineKey(name)) ?? name;
  let warned = false;
  for await (const list of lists) {
    if (!warned && list.hits.some(({ finders = [] }) => finders.length > 1)) {
      console.error(`onefold: ${ROUGH_RANKS}`);
      warned = true;
    }
    const all = list.hits.flatMap(takenApart).map((hit) => ({ ...hit, engine: hit.engine?.trim() || UNNAMED }));
    const present = new Set(all.map(({ engine }) => engine));
    for (const engine of present) known.add(engine);
    if ((only?.length ?? known.size) > MAX_ENGINES) {
      throw new InputError('too_many_engines', `at most ${MAX_ENGINES} engines can be compared; choose with --engines`);
    }
    const engines = [...new Set(only?.map(asSpelt) ?? known)].filter((engine) => present.has(engine));
    const hits = all.filter(({ engine }) => engines.includes(engine));
    const { id, query } = list;
    yield { id, ...compareResults(query ?? String(id ?? ''), engines, merge(hits, { query })) };
    await letSignalsIn();
  }
  const missing = only?.find((engine) => !known.has(asSpelt(engine)));
  if (missing) {
    const names = [...known].join(', ').replace(/\p{Cc}+/gu, ' ');
    throw new InputError('unknown_engine', `no list has the engine "${missing}"; there are: ${names}`);
  }
}
