import { categoriesOf } from '../../search/members.js';
import type { Member } from '../../search/types.js';

/** `general`, and then the other real categories by name. */
export const orderedCategories = (members: readonly Member[]): string[] => [
  'general',
  ...categoriesOf(members)
    .filter((name) => name !== 'general' && name !== 'sample')
    .sort(),
];
