import { decodeHTMLStrict } from 'entities/decode';
import { defineEngine } from '../define.js';
import { BRAVE_LONGEST_QUERY, braveLocale, braveTakesLanguage, readBraveApi } from '../general/brave-api.js';
import { textAt, valueAt } from '../read/json.js';
import { withParameters } from '../request.js';
import { picture, titleOrFileName } from './picture.js';

export const braveApiImages = defineEngine({
  name: 'brave-api-images',
  label: 'Brave Images API',
  categories: ['images'],
  index: 'brave',
  needs: 'apiKey',
  keyFrom: 'brave-api',
  supports: { paging: false, language: true, time: [], safeSearch: true },
  takesLanguage: braveTakesLanguage,
  longestQuery: BRAVE_LONGEST_QUERY,
  minIntervalMs: 20,

  request: (query, { apiKey = '' }) => ({
    url: withParameters('https://api.search.brave.com/res/v1/images/search', {
      q: query.text,
      count: 50,
      safesearch: query.safe > 0 ? 'strict' : 'off',
      ...braveLocale(query),
    }),
    headers: { 'x-subscription-token': apiKey },
  }),

  parse: (response) =>
    readBraveApi(response, {
      rows: (data) => valueAt(data, 'results'),
      read(row) {
        const address = textAt(row, 'properties.url');
        return {
          url: textAt(row, 'url'),
          title: titleOrFileName(decodeHTMLStrict(textAt(row, 'title')), address),
          image: picture(address, valueAt(row, 'properties.width'), valueAt(row, 'properties.height')),
          thumbnail: textAt(row, 'thumbnail.src'),
        };
      },
      correction: (data) => textAt(data, 'query.altered'),
    }),
});
