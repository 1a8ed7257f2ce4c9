import { defineEngine } from '../define.js';
import { BING, BING_SIGNS, bingRequest, unlessDecoy, unmarked } from '../images/bing-media.js';
import { css, type Element, first, textOf } from '../read/dom.js';
import { parseJson, textAt } from '../read/json.js';
import { type Layout, readPage } from '../read/page.js';
import { browserHeaders, searchAt, withParameters } from '../request.js';
import { agedVideoDetails } from './video.js';

const DATA = css('.vrhdata[vrhm]');
const CARD = css('.mc_vtvc, [mmeta]');
const AUTHOR = css('.mc_vtvc_meta_row_channel');
const VIEWS = css('.meta_vc_content');
const AGE = css('.meta_pd_content');
/** The data stands two or three levels below its card. */
const MAX_CARD_DEPTH = 6;

function cardAround(element: Element): Element | undefined {
  let parent = element.parent;
  for (let depth = 0; depth < MAX_CARD_DEPTH && parent && 'attribs' in parent; depth++, parent = parent.parent) {
    if (CARD(parent)) return parent;
  }
  return undefined;
}

const layoutAt = (now: number): Layout => ({
  keep: /class="(?:mc_vtvc|vrhdata)[ "]/g,
  result: DATA,
  read(result) {
    const data = parseJson(result.attribs.vrhm ?? '');
    const card = cardAround(result);
    const id = textAt(data, 'thid');
    const printed = {
      length: textAt(data, 'du'),
      author: textOf(first(card, AUTHOR)),
      views: textOf(first(card, VIEWS)),
    };
    return {
      url: textAt(data, 'murl') || textAt(data, 'pgurl'),
      title: unmarked(textAt(data, 'vt')),
      thumbnail: textAt(parseJson(card?.attribs.mmeta ?? ''), 'turl') || (id && withParameters(`${BING}/th`, { id })),
      ...agedVideoDetails(printed, textOf(first(card, AGE)), now),
    };
  },
  ...BING_SIGNS,
});

export const bingVideos = defineEngine({
  name: 'bing-videos',
  label: 'Bing Videos',
  shortcut: 'biv',
  categories: ['videos'],
  index: 'bing',
  supports: { language: true, safeSearch: true },
  headers: browserHeaders,
  searchPage: searchAt(`${BING}/videos/search`),
  request: (query) =>
    bingRequest('/videos/asyncv2', 'videoage', query, { async: 'content', form: query.time && 'VRFLTR' }),
  parse: (response, query) => unlessDecoy(readPage(response, layoutAt(query.now)), query),
});
