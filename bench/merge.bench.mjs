// The warm CPU time of one merge, on generated lists in which about a third of the hits are duplicates.
import { merge } from '../dist/merge/merge.js';

const QUICK = process.argv.includes('--quick');
const SECONDS_A_ROW = QUICK ? 0.05 : 1.5;
const [SMALL, LARGE] = QUICK ? [200, 2000] : [2000, 20_000];
const ENGINES = ['a', 'b', 'c', 'd'];
const FUNCTION_WORDS = 'the of and to in a for with on is that by'.split(' ');

let state = 1;
function random() {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
/** Small numbers far more often than large ones, as with the ranks of real words. */
const skewed = (limit) => Math.floor(limit ** random());
const pick = (values) => values[Math.floor(random() * values.length)];

const WORDS = times(20_000, () =>
  times(2 + Math.floor(random() * 2), () => pick('bcdfglmnprst') + pick('aeiou')).join(''),
);
const word = () => (random() < 0.35 ? pick(FUNCTION_WORDS) : WORDS[skewed(WORDS.length)]);
const character = () => String.fromCharCode(0x4e00 + ((skewed(3000) * 7) % 20_000));
const LANGUAGES = {
  English: { title: () => times(9, word).join(' '), snippet: () => `${times(32, word).join(' ')}.` },
  Chinese: {
    title: () => times(20, character).join(''),
    snippet: () => times(6, () => times(15, character).join('')).join('，'),
  },
};

function listOf(size, language, shared = {}) {
  const pages = [];
  return times(size, (at) => {
    const site = WORDS[Math.floor(random() * WORDS.length)];
    const url = `https://www.${site}.example/${times(3, word).join('-')}/${100_000 + at}`;
    const fresh = { url, title: `${language.title()} - ${site}`, snippet: language.snippet(), ...shared };
    const kind = pages.length > 0 ? random() : 1;
    const page = kind < 0.25 ? pick(pages) : kind < 0.35 ? { ...pick(pages), url } : fresh;
    pages.push(page);
    return { ...page, engine: ENGINES[at % ENGINES.length] };
  });
}

function cpuMs(run) {
  const start = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The median, after as long again of warming up. */
function measure(hits) {
  const samples = [];
  for (let spent = 0; spent < 2000 * SECONDS_A_ROW || samples.length < 4; spent += samples.at(-1)) {
    samples.push(cpuMs(() => merge(hits, { query: 'some words' })));
  }
  const warm = samples.slice(samples.length / 2).sort((a, b) => a - b);
  return warm[Math.floor(warm.length / 2)];
}

const rows = [];
for (const [name, language] of Object.entries(LANGUAGES)) {
  for (const [size, target] of [
    [50, ''],
    [100, '8 ms'],
    [2000, '150 ms'],
  ]) {
    rows.push({ case: `${name}, ${size} hits`, measured: `${measure(listOf(size, language)).toFixed(1)} ms`, target });
  }
}
const { title, snippet } = LANGUAGES.English;
const CROWDS = {
  mixed: {},
  'one title': { title: title() },
  'one snippet': { snippet: snippet() },
  'one title and snippet': { title: title(), snippet: snippet() },
};
for (const [name, shared] of Object.entries(CROWDS)) {
  const [small, large] = [SMALL, LARGE].map((size) => measure(listOf(size, LANGUAGES.English, shared)));
  const measured = `${(large / small).toFixed(1)} times (${small.toFixed(0)} to ${large.toFixed(0)} ms)`;
  rows.push({ case: `${SMALL} to ${LARGE} hits, ${name}`, measured, target: '15 times' });
}
console.table(rows);
