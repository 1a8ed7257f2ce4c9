import { BURST, defineEngine } from '../define.js';
import { textAt, valueAt } from '../read/json.js';
import { searchAt, withParameters } from '../request.js';

const ORIGIN = 'https://developer.mozilla.org';

export const mdn = defineEngine({
  name: 'mdn',
  label: 'MDN',
  categories: ['code'],
  laterDefault: true,
  oneSite: true,
  searchPage: searchAt(`${ORIGIN}/en-US/search`),
  supports: { time: [] },
  // It publishes no limit.
  minIntervalMs: 300,
  burst: BURST,

  request: ({ text, page }) => withParameters(`${ORIGIN}/api/v1/search`, { q: text, page }),

  json: {
    rows: (data) => valueAt(data, 'documents'),
    read: (row) => ({ url: textAt(row, 'mdn_url'), title: textAt(row, 'title'), snippet: textAt(row, 'summary') }),
    base: ORIGIN,
  },
});
