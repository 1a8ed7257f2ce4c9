// Xie and Qin (2008): feature codes from around the punctuation of a summary.
import { normalizeText } from '../../text/normalize.js';
import type { CleanHit } from '../clean-hit.js';
import type { Grounds, Groups } from '../groups.js';
import { type Filed, foldFirstFit } from './first-fit.js';

/** The paper names two thresholds and gives neither. Equal titles need the lower. */
const WITH_EQUAL_TITLES = 0.3;
const WITH_OTHER_TITLES = 0.6;
/** Two characters on each side of a mark, as in the Tsinghua method that the paper cites. */
const CODE_SIDE = 2;
const MARKS = /[,.!?;。、]+/;

interface Coded extends Filed {
  title: string;
}

function codesOf(summary: string): string[] {
  const clauses = normalizeText(summary).replaceAll(' ', '').split(MARKS);
  const codes = clauses.slice(1).map((clause, at) => `${clauses[at]?.slice(-CODE_SIDE)}|${clause.slice(0, CODE_SIDE)}`);
  return [...new Set(codes)];
}

function compare(a: Coded, b: Coded): Grounds | undefined {
  const codes = new Set(a.keys);
  const similarity = b.keys.filter((code) => codes.has(code)).length / Math.min(a.keys.length, b.keys.length);
  const threshold = a.title === b.title ? WITH_EQUAL_TITLES : WITH_OTHER_TITLES;
  return similarity > threshold ? { match: 'summary', reason: 'feature_codes' } : undefined;
}

export function foldByCodes(hits: readonly CleanHit[], groups: Groups): undefined {
  const records = hits.map((hit) => ({ hit, title: normalizeText(hit.title), keys: codesOf(hit.summary) }));
  foldFirstFit(records, groups, compare);
}
