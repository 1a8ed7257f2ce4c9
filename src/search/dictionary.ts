import type { Config } from '../config/schema.js';
import { isChinese } from '../text/language.js';
import { holdDictionary, turnDictionaryOff, warmSegmenter } from '../text/segment.js';
import type { Answer } from './types.js';

/** Long enough for `onefold search` to exit first: a process cannot exit while the dictionary loads. */
const LOAD_AFTER_MS = 200;
/** Fewer Chinese titles than this are strays in a list of another language. */
const LEAST_CHINESE = { count: 3, share: 0.25 };

export function needsDictionary(titles: readonly string[]): boolean {
  const count = titles.filter(isChinese).length;
  return count >= LEAST_CHINESE.count && count >= LEAST_CHINESE.share * titles.length;
}

interface Dictionary {
  /** Runs a search with the segmenter that is at hand. After a Chinese one, the dictionary loads in its own thread. */
  serve(search: () => Promise<Answer>): Promise<Answer>;
  close(): void;
}

/** No search waits for the dictionary, since Intl.Segmenter gives nearly the same folds. */
export async function openDictionary({ dictionary, preloadDictionary }: Config['search']): Promise<Dictionary> {
  if (!dictionary) turnDictionaryOff();
  if (preloadDictionary) await warmSegmenter();
  let timer: NodeJS.Timeout | undefined;
  return {
    async serve(search) {
      const release = holdDictionary();
      const answer = await search().finally(release);
      if (!timer && needsDictionary(answer.results.flatMap(({ sources }) => sources.map(({ title }) => title)))) {
        timer = setTimeout(warmSegmenter, LOAD_AFTER_MS).unref();
      }
      return answer;
    },
    close: () => clearTimeout(timer),
  };
}
