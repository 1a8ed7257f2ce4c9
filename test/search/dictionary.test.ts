import { expect, test } from 'vitest';
import { warmSegmenter } from '../../src/text/segment.js';
import { withSearcher } from '../helpers/onefold.js';

test('a streamed search ends while the dictionary is still loading, and a plain one waits for it', async () => {
  const searcher = await withSearcher({ search: { deadlineMs: 100_000 } });
  const request = { query: '绿茶', category: 'sample' };
  const order = [];
  await Promise.all([
    searcher.search(request).then(() => order.push('plain')),
    searcher.search(request, () => {}).then(() => order.push('streamed')),
    warmSegmenter().then(() => order.push('dictionary')),
  ]);
  expect(order).toEqual(['streamed', 'dictionary', 'plain']);
});
