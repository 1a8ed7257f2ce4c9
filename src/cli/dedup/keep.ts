// Which document of a group is kept, and why.
import type { Catalogued } from './catalogue.js';

interface Criterion {
  /** Negative where `a` is the better one to keep. */
  compare(a: Catalogued, b: Catalogued): number;
  best: string;
  tied: string;
}

const LENGTH: Criterion = { compare: (a, b) => b.length - a.length, best: 'the longest text', tied: 'as long as any' };
const DATE: Criterion = {
  compare: (a, b) => a.published - b.published,
  best: 'the earliest date',
  tied: 'as early as any',
};

/** Each criterion settles the ties of the one before, and the order of the input settles the rest. */
const RULES = { longest: [LENGTH, DATE], earliest: [DATE, LENGTH], first: [] } satisfies Record<string, Criterion[]>;

export type KeepRule = keyof typeof RULES;
export const KEEP_RULES = Object.keys(RULES);

/** The numbers of the entries, the most worth keeping first. */
export function keepOrder(entries: Catalogued[], rule: KeepRule): number[] {
  const criteria: Criterion[] = RULES[rule];
  const compare = (a: Catalogued, b: Catalogued) => criteria.reduce((order, next) => order || next.compare(a, b), 0);
  return [...entries.keys()].sort((a, b) => compare(entries[a] as Catalogued, entries[b] as Catalogued));
}

/** Why `kept` comes before `runnerUp`, the next best of its group. */
export function whyKept(kept: Catalogued, runnerUp: Catalogued, rule: KeepRule): string {
  const [first, ...rest]: Criterion[] = RULES[rule];
  if (first && first.compare(kept, runnerUp) < 0) return first.best;
  const reason = rest.find((next) => next.compare(kept, runnerUp) < 0)?.best ?? 'the first in the input';
  return first ? `${first.tied}, and ${reason}` : reason;
}
