import type { Details } from '../../model/hit.js';

/** The labels of what the built-in engines know besides. The set is fixed, so that the pages can translate it. */
export type FactLabel =
  | 'points'
  | 'comments'
  | 'stars'
  | 'language'
  | 'votes'
  | 'answers'
  | 'accepted answer'
  | 'authors'
  | 'journal'
  | 'year'
  | 'citations'
  | 'PDF'
  | 'author'
  | 'licence'
  | 'views'
  | 'uploaded';

type Facts = NonNullable<Details['facts']>;

/** The facts that have a value, in the order given. A pair is a value and its link. */
export function factsOf(given: Partial<Record<FactLabel, string | [value: string, url: string]>>): Facts {
  return Object.entries(given).flatMap(([label, fact]) => {
    const [value, url] = Array.isArray(fact) ? fact : [fact];
    return value ? { label, value, ...(url && { url }) } : [];
  });
}
