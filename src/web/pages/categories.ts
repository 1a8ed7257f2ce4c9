import { categoriesOf, type Member } from '../../engines/member.js';
import { MEDIA } from '../../model/categories.js';

const FIRST = ['general', ...MEDIA];

/** The categories that have a tab: the familiar ones, and then the others by name. */
export function orderedCategories(members: readonly Member[]): string[] {
  const all = categoriesOf(members).filter((name) => name !== 'sample' && name !== 'answers');
  return [...FIRST.filter((name) => all.includes(name)), ...all.filter((name) => !FIRST.includes(name)).sort()];
}
