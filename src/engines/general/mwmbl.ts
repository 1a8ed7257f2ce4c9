import { defineEngine } from '../define.js';
import { textAt, textsAt } from '../read/json.js';
import { searchAt, withParameters } from '../request.js';

export const mwmbl = defineEngine({
  name: 'mwmbl',
  label: 'Mwmbl',
  shortcut: 'mwm',
  optIn: true,
  searchPage: searchAt('https://mwmbl.org/search'),
  supports: { paging: false, time: [] },
  // It is run on donations, and its terms forbid heavy automation without giving a figure.
  minIntervalMs: 2000,

  request: ({ text }) => withParameters('https://api.mwmbl.org/api/v1/search/', { s: text }),

  json: {
    rows: (data) => data,
    // A text comes in pieces, cut where the query's words are bold.
    read: (row) => ({
      url: textAt(row, 'url'),
      title: textsAt(row, 'title', 'value').join(''),
      snippet: textsAt(row, 'extract', 'value').join(''),
    }),
  },
});
