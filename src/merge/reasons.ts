/** The English for every reason that a hit can have to be in its result. */
export const WHY = {
  first: 'Leads this result.',
  same_url: 'The same address.',
  url_variant: 'The same address, written another way.',
  same_id: 'Another address of the same item.',
  same_site_page: 'The same page at another address of the site.',
  same_path: 'The same page on another domain.',
  title_and_site: 'The same title from the same site.',
  title: 'The same distinctive title.',
  edited_title: 'The same long headline, but for a word or two.',
  title_and_summary: 'The titles and the summaries agree.',
  summary: 'The summaries quote the same text.',
  similar_title: 'The titles are alike.',
  similar_summary: 'The summaries are alike.',
  feature_codes: 'The summaries share their feature codes.',
  content: 'The pages hold the same text.',
  canonical: 'The pages name one canonical address.',
};

/** Stable, since the API gives it to programs. */
export type FoldReason = keyof typeof WHY;
