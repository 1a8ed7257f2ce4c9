import { expect, test } from 'vitest';
import { findLookAlikes } from '../../../src/search/deep/look-alikes.js';

const TITLE = 'Harbour bridge reopens after 3 weeks of storm repairs';

test.each([
  ['another headline for the story', 'Storm repairs done, bridge open again', 'https://b.example/', 'news', 1],
  ['only the words of the query', 'Storm repairs done, bridge open again', 'https://b.example/', 'storm repairs', 0],
  ['another subject', 'The price of tea after the harvest', 'https://b.example/', 'news', 0],
  ['another number', TITLE.replace('3', '4'), 'https://b.example/', 'news', 0],
  ['a print version', `${TITLE} (print)`, 'https://a.example/print/v1/bridge', 'news', 1],
  ['another version on the site', TITLE, 'https://a.example/v2/bridge', 'news', 0],
])('%s', (_, title, url, query, pairs) => {
  const hits = [
    { index: 0, title: TITLE, url: 'https://a.example/v1/bridge' },
    { index: 1, title, url },
  ];
  const results = hits.map((hit) => ({ sources: [hit] }));
  expect(findLookAlikes(results, query)).toHaveLength(pairs);
});
