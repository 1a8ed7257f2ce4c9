import { hash } from 'node:crypto';
import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { htmlAt, textAt, valueAt } from '../read/json.js';
import { blocked, failed } from '../read/outcome.js';
import { chineseHeaders, rangeStart, searchAt, withParameters } from '../request.js';
import { videoDetails } from './video.js';

const REFUSED_STATUS = 412;
/** Its risk control: blocked, failed the check, too frequent. */
const REFUSED_CODES = new Set(['-412', '-352', '-509', '-799']);

/** The combined search puts the videos into a group. Without hits there is a count but no list. */
function videosIn(data: unknown): unknown {
  const rows = valueAt(data, 'data.result');
  if (!Array.isArray(rows)) return valueAt(data, 'data.numResults') === undefined ? undefined : [];
  if (!rows.some((row) => valueAt(row, 'result_type'))) return rows;
  return rows.flatMap((group) => (valueAt(group, 'result_type') === 'video' && valueAt(group, 'data')) || []);
}

export const bilibili = defineEngine({
  name: 'bilibili',
  label: 'Bilibili',
  shortcut: 'bil',
  categories: ['videos'],
  languages: ['zh'],
  oneSite: true,
  lastPage: 50,
  headers: () => ({ ...chineseHeaders(), accept: 'application/json', referer: 'https://www.bilibili.com/' }),
  searchPage: searchAt('https://search.bilibili.com/video', 'keyword'),

  request: (query) => ({
    url: withParameters('https://api.bilibili.com/x/web-interface/search/type', {
      search_type: 'video',
      keyword: query.text,
      page: query.page,
      pubtime_begin_s: rangeStart(query),
      pubtime_end_s: query.time && Math.floor(query.now / 1000),
    }),
    // It wants a visitor's id. One that changes with each search links none to another.
    cookies: { buvid3: `${hash('md5', `${query.now}`)}infoc` },
  }),

  json: {
    rows: videosIn,
    read: (row) => ({
      url: textAt(row, 'arcurl'),
      title: htmlAt(row, 'title'),
      snippet: textAt(row, 'description').replace(/^-$/, ''),
      date: valueAt(row, 'pubdate'),
      thumbnail: textAt(row, 'pic'),
      ...videoDetails({ length: textAt(row, 'duration'), author: textAt(row, 'author'), views: textAt(row, 'play') }),
    }),
    refusal({ status }, data) {
      const code = textAt(data, 'code');
      if (status === REFUSED_STATUS) return blocked(failure('refused', { status }));
      if (REFUSED_CODES.has(code) || valueAt(data, 'data.v_voucher')) return blocked(failure('challenge'));
      return /^-?[1-9]\d{0,8}$/.test(code) ? failed(failure('api_error', { code })) : undefined;
    },
  },
});
