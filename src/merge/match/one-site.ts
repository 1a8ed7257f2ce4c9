// A site repeats its name in its titles and its description in its summaries, so likeness within it proves less.
import { tokensOf } from '../../text/words.js';
import { asidesDiffer, titlesAgree } from './compare-titles.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import { FAIR_AGREEMENT, SUMMARY_BESIDE_SAME_TITLE } from './thresholds.js';

const FOLDER = /^.*\//;
const PLAIN_WORD = /^[a-z]{3,}$/;

/** One summary under two titles of a site describes the site, so it proves nothing in any other pair either. */
export function showsBoilerplate(pair: Pair): boolean {
  if (!pair.isOneSite || pair.a.place?.path === pair.b.place?.path || titlesAgree(pair.titles)) return false;
  const { shared, agreement } = pair.rawSummaries;
  return shared >= SUMMARY_BESIDE_SAME_TITLE && agreement >= FAIR_AGREEMENT && pair.titles.likeness === 'different';
}

/** Two pages of one folder or one script, which a site fills from one template. */
function areSiblings(pair: Pair): boolean {
  const folderOf = ({ place }: Profile): string | undefined => place?.path.match(FOLDER)?.[0];
  return pair.both(({ place }) => place?.ids !== '') || folderOf(pair.a) === folderOf(pair.b);
}

/** The chapters of a book may all bear its title, but their addresses name something else. */
export function isNamedByTitle({ place, title }: Profile): boolean {
  const words = tokensOf(place?.path.replace(FOLDER, '') ?? '').filter((word) => PLAIN_WORD.test(word));
  return words.every((word) => title.key.includes(word));
}

/** Whether the addresses leave room for one page filed twice. */
export const mayBeFiledTwice = (pair: Pair): boolean => !areSiblings(pair) && pair.both(isNamedByTitle);

/** Whether the shared title names this one page, and not the site or a series. */
export function sharesOwnTitle(pair: Pair): boolean {
  const { likeness, shared } = pair.titles;
  if (likeness !== 'same' && !(likeness === 'contained' && pair.isChinese)) return false;
  // What tells the pages of a series apart often stands at the end of the title.
  if (!pair.isChinese && pair.both(({ title }) => title.isCut) && areSiblings(pair)) return false;
  const isSiteName = pair.either(({ title, hit }) => title.key === hit.address.brand.replaceAll('-', ''));
  return shared.length > 1 && !isSiteName && !asidesDiffer(pair.a.title, pair.b.title);
}
