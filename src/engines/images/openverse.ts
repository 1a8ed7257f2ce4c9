import { defineEngine } from '../define.js';
import { textAt, valueAt } from '../read/json.js';
import { searchAt, withParameters } from '../request.js';
import { picture, titleOrFileName } from './picture.js';

const UNPREFIXED_LICENCES: Record<string, string> = { CC0: 'CC0', PDM: 'Public Domain Mark' };

function licenceOf(row: unknown): string {
  const code = textAt(row, 'license').toUpperCase();
  return code && `${UNPREFIXED_LICENCES[code] ?? `CC ${code}`} ${textAt(row, 'license_version')}`;
}

export const openverse = defineEngine({
  name: 'openverse',
  label: 'Openverse',
  shortcut: 'opv',
  categories: ['images'],
  languages: ['en'],
  terms: { credit: { text: 'Made using Openverse, which does not endorse it', url: 'https://openverse.org/' } },
  supports: { time: [], safeSearch: true },
  // Without a key: 20 requests a minute and 200 a day, 20 hits a page and 240 in all.
  minIntervalMs: 3000,
  burst: 5,
  lastPage: 12,
  longestQuery: { chars: 200 },
  searchPage: searchAt('https://openverse.org/search/image'),

  request: ({ text, page, safe }) =>
    withParameters('https://api.openverse.org/v1/images/', {
      q: text,
      page,
      page_size: 20,
      mature: safe === 0 && 'true',
    }),

  json: {
    rows: (data) => valueAt(data, 'results'),
    read: (row) => ({
      url: textAt(row, 'foreign_landing_url'),
      title: titleOrFileName(textAt(row, 'title'), textAt(row, 'url')),
      image: picture(textAt(row, 'url'), valueAt(row, 'width'), valueAt(row, 'height')),
      thumbnail: textAt(row, 'thumbnail'),
      facts: [
        { label: 'author', value: textAt(row, 'creator'), url: textAt(row, 'creator_url') },
        { label: 'licence', value: licenceOf(row), url: textAt(row, 'license_url') },
      ],
    }),
  },
});
