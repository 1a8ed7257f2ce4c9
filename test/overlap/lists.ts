import { hit } from '../helpers/onefold.js';
import { original, reprint } from '../web/pages/pages.js';

/** Three engines. All find `x`; `a` and `b` find one story under two URLs; `b` has `x` twice. */
export const LISTS = {
  a: [hit('x'), original, hit('p')],
  b: [reprint, hit('x'), { ...hit('x'), url: 'http://www.x.example/?utm_source=b' }, hit('q')],
  c: [hit('x')],
};

export const hitsOf = (lists: Record<string, object[]>) =>
  Object.entries(lists).flatMap(([engine, hits]) => hits.map((one) => ({ ...one, engine })));
