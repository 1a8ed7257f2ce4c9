import { createRequire } from 'node:module';
import { failure } from '../../model/failure.js';
import { BURST, defineEngine } from '../define.js';
import { factsOf } from '../read/facts.js';
import { type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, failed, withBackoff } from '../read/outcome.js';
import { bearer, firstDay, withParameters } from '../request.js';

/** `:book:`, but not the middle of `std::book::page`. */
const SHORTCODES = /(?<![:\d])(?::[\w+-]{1,40}:)+(?!:)/g;
/** GitHub's own pictures, which are no characters. */
const PICTURES = new Set('octocat shipit atom electron bowtie neckbeard trollface basecamp dependabot'.split(' '));

function emojiNamed(name: string): string | undefined {
  // The table is 300 kB of code, which no start-up should wait for.
  const { nameToEmoji }: typeof import('gemoji') = createRequire(import.meta.url)('gemoji');
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : PICTURES.has(name) ? '' : undefined;
}

const withEmoji = (text: string): string =>
  text.replace(SHORTCODES, (run) => run.replace(/:([^:]+):/g, (code, name) => emojiNamed(name) ?? code));

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'items'),
  read: (row) => ({
    url: textAt(row, 'html_url'),
    title: textAt(row, 'full_name'),
    snippet: withEmoji(textAt(row, 'description')),
    date: valueAt(row, 'pushed_at'),
    facts: factsOf({ stars: textAt(row, 'stargazers_count'), language: textAt(row, 'language') }),
  }),
  refusal({ status }, data) {
    const message = textAt(data, 'message');
    if (status === 401 || message === 'Bad credentials') return badKey('github');
    if (/rate limit/i.test(message)) return blocked(failure('rate_limited', { perMinute: [10, 30] }));
    if (status === 422) return failed(failure('bad_query'));
    const gaveUp = valueAt(data, 'incomplete_results') === true && valueAt(data, 'items.0') === undefined;
    return gaveUp ? failed(failure('gave_up')) : undefined;
  },
};

export const github = defineEngine({
  name: 'github',
  label: 'GitHub',
  shortcut: 'gh',
  categories: ['code'],
  oneSite: true,
  searchPage: (text) => withParameters('https://github.com/search', { q: text, type: 'repositories' }),
  longestQuery: { chars: 256 },
  // The 30 a minute of a token. Without one, its headers say when the 10 are used up.
  minIntervalMs: 2000,
  burst: BURST,

  request(query, { apiKey }) {
    const pushed = query.time ? ` pushed:>=${firstDay(query)}` : '';
    return {
      url: withParameters('https://api.github.com/search/repositories', {
        q: query.text + pushed,
        per_page: 10,
        page: query.page,
      }),
      headers: bearer(apiKey),
    };
  },

  parse(response, { now }) {
    const isUsedUp = response.headers['x-ratelimit-remaining'] === '0';
    const resetMs = Number(response.headers['x-ratelimit-reset']) * 1000 - now;
    return withBackoff(readJson(response, layout), isUsedUp ? resetMs : 0);
  },
});
