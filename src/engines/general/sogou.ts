import { defineEngine } from '../define.js';
import { css, type Element, first, preferred, textOf } from '../read/dom.js';
import { NOTHING_IN_CHINESE } from '../read/page.js';
import { chineseHeaders, EVERY_RANGE, searchAt, withParameters } from '../request.js';

const ORIGIN = 'https://www.sogou.com';
/** Cards look like results, and differ only in the number of their template. */
const CARD_ID = /sogou_vr_(?:7|2|3001|1101)/;
const OPAQUE_LINK = /^(?:(?:https?:)?\/\/www\.sogou\.com)?\/link\?/;

const LINK = css('h3 a');
const TARGET = css('.r-sech[data-url^=http]');
const SNIPPET = [
  css('.space-txt, .star-wiki, .str_info, .ft'),
  css('.str-text-info, .text-layout, .vrcontent, .vrbox'),
];
const DATE = css('.cite-date, .citeLinkClass > span:last-of-type');
const BADGE = css('[class*=tag-], [class*=-tag], [class*=icon]');
const NOISE = css('.vrg, .citeurl, cite, a');

function targetOf(result: Element, href: string): string | undefined {
  if (OPAQUE_LINK.test(href)) return first(result, TARGET)?.attribs['data-url'] ?? href;
  // Beside a direct link `data-url` is a counter, and any other relative link is a search of Sogou's own.
  return href.startsWith('http') ? href : undefined;
}

export const sogou = defineEngine({
  name: 'sogou',
  label: 'Sogou',
  shortcut: 'sg',
  languages: ['zh'],
  searchPage: searchAt(`${ORIGIN}/web`, 'query'),
  headers: chineseHeaders,
  keepsCookies: true,
  blockedAt: /\/antispider/,

  request: ({ text, page, time }) => ({
    url: withParameters(`${ORIGIN}/web`, {
      query: text,
      ie: 'utf8',
      page: page > 1 && page,
      s_from: time && `inttime_${time}`,
      tsn: time && EVERY_RANGE.indexOf(time) + 1,
    }),
    headers: { referer: `${ORIGIN}/` },
  }),

  page: {
    keep: /[\s"'](?:vrwrap|rb|sponsored|reactResult)[\s"']|id="(?:right|hint_container|common_qc_container)"/g,
    result: css(':is(.vrwrap, .rb):not(.sponsored *, .reactResult *, .vrwrap:has(.rb, .reactResult), #right *)'),
    read(result) {
      const link = first(result, LINK);
      if (!link || CARD_ID.test(`${result.attribs.id} ${link.attribs.id}`)) return undefined;
      return {
        url: targetOf(result, link.attribs.href ?? ''),
        title: textOf(link, BADGE),
        snippet: textOf(preferred(result, SNIPPET), NOISE),
        date: textOf(first(result, DATE)),
      };
    },
    base: ORIGIN,
    opaque: { link: OPAQUE_LINK, address: css('.citeurl, .citeLinkClass, cite') },
    related: css('#hint_container a'),
    correction: css('#common_qc_container em'),
    // The block page has the ordinary title.
    blocked: [css('#seccodeForm, #seccodeInput')],
    empty: [css('#noresult_part1_container, .icon_noRes, .no-result'), NOTHING_IN_CHINESE],
  },
});
