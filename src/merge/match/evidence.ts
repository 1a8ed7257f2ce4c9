import type { Reason } from '../groups.js';
import { UNDECIDED } from './thresholds.js';

/** How much speaks for a fold. From a strength of 1 it is enough. */
export interface Evidence extends Reason {
  strength: number;
}

/** Evidence from addresses is not weighed: it holds or it does not. */
export const certain = (why: string): Evidence => ({ strength: Number.POSITIVE_INFINITY, match: 'url', why });

/** Evidence that must not decide stays a doubt, however much of it there is. */
export const capped = (strength: number, mayDecide: boolean): number =>
  mayDecide ? strength : Math.min(strength, UNDECIDED);
