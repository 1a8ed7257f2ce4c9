// The warm time of one merge, on generated lists in which about a third of the hits are duplicates.
// CPU time also counts the garbage collector's own threads, but suffers less from a busy machine.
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

function time(run) {
  const [startCpu, start] = [process.cpuUsage(), performance.now()];
  run();
  const { user, system } = process.cpuUsage(startCpu);
  return { elapsed: performance.now() - start, cpu: (user + system) / 1000 };
}

const median = (values) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];

/** The medians of the later half of the runs; the earlier half warms up. */
function measure(hits) {
  const samples = [];
  for (let spent = 0; spent < 2000 * SECONDS_A_ROW || samples.length < 6; spent += samples.at(-1).cpu) {
    samples.push(time(() => merge(hits, { query: 'some words' })));
  }
  const warm = samples.slice(samples.length / 2);
  return { elapsed: median(warm.map(({ elapsed }) => elapsed)), cpu: median(warm.map(({ cpu }) => cpu)) };
}

const rows = [];
const addRow = (name, format, target) =>
  rows.push({ case: name, elapsed: format('elapsed'), cpu: format('cpu'), target });

const TARGETS = { 50: '', 100: '8 ms', 2000: '150 ms' };
for (const [name, language] of Object.entries(LANGUAGES)) {
  for (const [size, target] of Object.entries(TARGETS)) {
    const ms = measure(listOf(Number(size), language));
    addRow(`${name}, ${size} hits`, (clock) => `${ms[clock].toFixed(1)} ms`, target);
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
  const format = (clock) => `${(large[clock] / small[clock]).toFixed(1)} times ${small[clock].toFixed(0)} ms`;
  addRow(`${SMALL} to ${LARGE} hits, ${name}`, format, '15 times');
}
console.table(rows);
