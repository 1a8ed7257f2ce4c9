import { failure } from '../../model/failure.js';
import { likelyLocale } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { originOf } from '../general/wikipedia.js';
import { readHits } from '../read/hit.js';
import { parseJson, textAt } from '../read/json.js';
import { answered, failed, isSuccess, notInFormat } from '../read/outcome.js';
import { contactHeaders, escapeUrlPart } from '../request.js';
import { isAbout, subjectOf } from './subject.js';

/** A bad title, and a missing article. */
const NO_ARTICLE = new Set([400, 404]);

export const wikipediaSummary = defineEngine({
  name: 'wikipedia-summary',
  label: 'Wikipedia summary',
  categories: ['answers'],
  oneSite: true,
  supports: { paging: false, language: true, time: [] },
  // Wikimedia allows three requests at a time.
  minIntervalMs: 300,
  burst: 3,
  headers: contactHeaders,
  wants: ({ text, page }) => page === 1 && subjectOf(text) !== undefined,

  request(query) {
    const title = (subjectOf(query.text) ?? query.text)
      .replaceAll(' ', '_')
      .replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
    const { language, region } = likelyLocale(query);
    return {
      url: `${originOf(query)}/api/rest_v1/page/summary/${escapeUrlPart(title)}`,
      // It picks the Chinese script.
      headers: { 'accept-language': language === 'zh' ? `zh-${region.toLowerCase()}` : language },
    };
  },

  parse(response, { text }) {
    if (NO_ARTICLE.has(response.status)) return answered([]);
    const data = isSuccess(response) ? parseJson(response.body) : undefined;
    const type = textAt(data, 'type');
    if (!type) return notInFormat(response, 'JSON');
    // The others are lists of meanings, the main page and pages without a lead.
    if (type !== 'standard' || Number(textAt(data, 'namespace.id')) !== 0) return answered([]);
    const hits = readHits([data], (page) => ({
      url: textAt(page, 'content_urls.desktop.page'),
      title: textAt(page, 'title'),
      snippet: textAt(page, 'extract'),
      thumbnail: textAt(page, 'thumbnail.source'),
    }));
    if (!hits[0]) return failed(failure('no_usable_hit'));
    const { url, title, snippet, thumbnail } = hits[0];
    if (!snippet || !isAbout(subjectOf(text) ?? text, title, snippet)) return answered([]);
    return { ...answered(hits), infobox: { title, text: snippet, url, ...(thumbnail && { image: thumbnail }) } };
  },
});
