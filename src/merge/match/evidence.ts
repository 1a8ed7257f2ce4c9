import type { Grounds } from '../groups.js';
import type { FoldReason } from '../reasons.js';
import { UNDECIDED } from './thresholds.js';

/** How much speaks for a fold. From a strength of 1 it is enough. */
export interface Evidence extends Grounds {
  strength: number;
}

/** Evidence from addresses is not weighed: it holds or it does not. */
export const certain = (reason: FoldReason): Evidence => ({ strength: Number.POSITIVE_INFINITY, match: 'url', reason });

/** Evidence that must not decide stays a doubt, however much of it there is. */
export const capped = (strength: number, mayDecide: boolean): number =>
  mayDecide ? strength : Math.min(strength, UNDECIDED);
