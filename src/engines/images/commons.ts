import { defineEngine } from '../define.js';
import { refusalIn } from '../general/wikipedia.js';
import { htmlAt, textAt, valueAt } from '../read/json.js';
import { contactHeaders, offsetOf, withParameters } from '../request.js';
import { picture } from './picture.js';

const ORIGIN = 'https://commons.wikimedia.org';
const PAGE_SIZE = 20;
/** One of the widths that Wikimedia keeps ready. It limits requests for others. */
const THUMBNAIL_WIDTH = 500;

/** The pages come in no order, and as an object unless `formatversion` is 2. Without hits there is no `query`. */
function pagesIn(data: unknown): unknown[] | undefined {
  const pages = valueAt(data, 'query.pages');
  if (typeof pages !== 'object' || !pages) return valueAt(data, 'batchcomplete') === undefined ? undefined : [];
  return Object.values(pages).sort((a, b) => Number(textAt(a, 'index')) - Number(textAt(b, 'index')));
}

export const commons = defineEngine({
  name: 'commons',
  label: 'Wikimedia Commons',
  shortcut: 'wc',
  categories: ['images'],
  oneSite: true,
  supports: { time: [] },
  // Wikimedia allows three requests at a time.
  minIntervalMs: 300,
  burst: 3,
  headers: contactHeaders,
  searchPage: (text) => withParameters(`${ORIGIN}/w/index.php`, { title: 'Special:MediaSearch', search: text }),

  request: (query) =>
    withParameters(`${ORIGIN}/w/api.php`, {
      action: 'query',
      format: 'json',
      formatversion: 2,
      generator: 'search',
      gsrnamespace: 6,
      gsrsearch: `filetype:bitmap|drawing ${query.text}`,
      gsrlimit: PAGE_SIZE,
      gsroffset: offsetOf(query, PAGE_SIZE),
      prop: 'imageinfo',
      iiprop: 'url|size|mime|extmetadata',
      iiextmetadatafilter: 'ImageDescription|Artist|LicenseShortName|LicenseUrl',
      iiurlwidth: THUMBNAIL_WIDTH,
    }),

  json: {
    rows: pagesIn,
    read(row) {
      const file = valueAt(row, 'imageinfo.0');
      const about = (name: string) => htmlAt(file, `extmetadata.${name}.value`);
      return {
        url: textAt(file, 'descriptionurl'),
        title: textAt(row, 'title').replace(/^File:|\.\w{3,4}$/g, ''),
        snippet: about('ImageDescription'),
        image: picture(textAt(file, 'url'), valueAt(file, 'width'), valueAt(file, 'height')),
        thumbnail: textAt(file, 'thumburl'),
        facts: [
          { label: 'author', value: about('Artist') },
          { label: 'licence', value: about('LicenseShortName'), url: about('LicenseUrl') },
        ],
      };
    },
    refusal: (_, data) => refusalIn(data),
  },
});
