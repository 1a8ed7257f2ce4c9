import { defineEngine } from '../define.js';
import { css } from '../read/dom.js';
import { parseJson, textAt } from '../read/json.js';
import { type Layout, readPage } from '../read/page.js';
import { browserHeaders, searchAt } from '../request.js';
import { BING, BING_SIGNS, bingRequest, unlessDecoy, unmarked } from './bing-media.js';
import { picture, titleOrFileName, withPicturesOnly } from './picture.js';

const layout: Layout = {
  keep: /class="iusc[ "]/g,
  result: css('a.iusc[m]'),
  read({ attribs }) {
    const data = parseJson(attribs.m ?? '');
    const address = textAt(data, 'murl');
    const viewer = URL.parse(attribs.href ?? '', BING)?.searchParams;
    return {
      url: textAt(data, 'purl'),
      title: titleOrFileName(unmarked(textAt(data, 't')), address),
      snippet: unmarked(textAt(data, 'desc')),
      image: picture(address, viewer?.get('expw'), viewer?.get('exph')),
      thumbnail: textAt(data, 'turl'),
    };
  },
  ...BING_SIGNS,
};

export const bingImages = defineEngine({
  name: 'bing-images',
  label: 'Bing Images',
  shortcut: 'bii',
  categories: ['images'],
  index: 'bing',
  supports: { language: true, safeSearch: true },
  headers: browserHeaders,
  searchPage: searchAt(`${BING}/images/search`),
  request: (query) => bingRequest('/images/async', 'age', query, { async: 1 }),
  parse: (response, query) => unlessDecoy(withPicturesOnly(readPage(response, layout)), query),
});
