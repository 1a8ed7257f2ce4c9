import { categoriesOf, type Member } from '../../engines/member.js';

/** `general`, and then the other real categories by name. */
export const orderedCategories = (members: readonly Member[]): string[] => [
  'general',
  ...categoriesOf(members)
    .filter((name) => name !== 'general' && name !== 'sample')
    .sort(),
];
