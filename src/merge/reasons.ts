/** Every `why` that the merge gives. The set is closed, so that a front end can translate it. */
export const WHY = {
  first: 'Leads this result.',
  sameUrl: 'The same address.',
  urlVariant: 'The same address, written another way.',
  sameId: 'Another address of the same item.',
  sameSitePage: 'The same page at another address of the site.',
  samePath: 'The same page on another domain.',
  titleAndSite: 'The same title from the same site.',
  title: 'The same distinctive title.',
  titleAndSummary: 'The titles and the summaries agree.',
  summary: 'The summaries quote the same text.',
  similarTitle: 'The titles are alike.',
  similarSummary: 'The summaries are alike.',
  featureCodes: 'The summaries share their feature codes.',
} as const;

export type Why = (typeof WHY)[keyof typeof WHY];
