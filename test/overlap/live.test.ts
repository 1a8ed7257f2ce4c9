import { expect, test } from 'vitest';
import { compareLive, plansOf } from '../../src/overlap/live.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';

test('asks again when another search has taken the turn', async () => {
  const { settings, requests } = await withEngine([hit('x')], { minIntervalMs: 2500 });
  const searcher = await withSearcher({ engines: { a: settings }, search: { deadlineMs: 2000 } });
  await searcher.search({ query: 'other' });
  const plans = plansOf(searcher, [{ number: 1, text: 'tea' }], { query: '' }, expect.unreachable);
  const { value } = await compareLive(searcher, plans, 0, new AbortController().signal).next();
  expect([value.failed, value.total, requests.length]).toEqual([[], 1, 2]);
});
