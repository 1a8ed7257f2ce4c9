import type { Member } from '../engines/member.js';
import type { EngineQuery } from '../engines/types.js';
import { categoryNamed } from '../model/categories.js';

/** An engine that was left out, since it cannot do what the search asks for. */
export interface SkippedEngine {
  name: string;
  cannot: 'page' | 'time' | 'safe' | 'length';
  message: string;
}

/** What a search asked for and an engine that is asked all the same cannot follow. */
export type Ignored = 'safe' | 'lang';

function showsPictures({ categories }: Member, { category = '' }: EngineQuery): boolean {
  const served = categories.includes(category) ? category : categories[0];
  return categoryNamed(served ?? '').showsPictures === true;
}

export function whySkipped(member: Member, query: EngineQuery): SkippedEngine | undefined {
  const { name, supports, lastPage = Infinity, longestQuery: { chars = Infinity, words = Infinity } = {} } = member;
  const { text, page, time, safe } = query;
  const skipped = (cannot: SkippedEngine['cannot'], message: string) => ({ name, cannot, message });
  if (page > 1 && !supports.paging) return skipped('page', 'It cannot page.');
  if (page > lastPage) return skipped('page', `It ends at page ${lastPage}.`);
  if (time && !supports.time.includes(time)) return skipped('time', `It cannot limit a search to the past ${time}.`);
  if (safe === 2 && !supports.safeSearch && showsPictures(member, query)) {
    return skipped('safe', 'It has no safe search.');
  }
  if ([...text].length > chars) return skipped('length', `It takes no more than ${chars} characters.`);
  return text.split(' ').length > words ? skipped('length', `It takes no more than ${words} words.`) : undefined;
}

function follows({ supports, languages, takesLanguage }: Member, lang: string): boolean {
  if (supports.language) return takesLanguage?.(lang) ?? true;
  return languages?.join() === 'zh' && lang.split('-')[0] === 'zh';
}

/** `lang` is the language that was asked for. */
export function whatIgnored(member: Member, query: EngineQuery, lang: string | undefined): Ignored[] {
  const isUnfiltered = !member.supports.safeSearch && query.safe >= (showsPictures(member, query) ? 1 : 2);
  return [...(isUnfiltered ? (['safe'] as const) : []), ...(lang && !follows(member, lang) ? (['lang'] as const) : [])];
}
