// How the time and memory of `onefold dedup` grow, on generated articles. docs/dedup.md describes the command.
import { runDedup } from './dedup/command.mjs';
import { editsFor, randomFrom } from './dedup/reprints.mjs';
import { fixed, scoreReprints } from './dedup/scores.mjs';

const quick = process.argv.includes('--quick');
const SIZES = quick ? [1000, 5000] : [10_000, 100_000];
const HTML_SIZE = quick ? 200 : 2000;
const REPRINT_EVERY = 10;
const CHINESE_EVERY = 4;

const random = randomFrom(3);
const between = (min, max) => min + Math.floor(random() * (max - min + 1));
const some = (min, max, make) => Array.from({ length: between(min, max) }, make);
const letters = (first, count) => () => String.fromCharCode(first + between(0, count - 1));

const LANGUAGES = {
  en: { words: some(50_000, 50_000, () => some(2, 8, letters(0x61, 26)).join('')), space: ' ', stop: '. ' },
  zh: { words: some(50_000, 50_000, () => some(2, 2, letters(0x4e00, 5000)).join('')), space: '', stop: '。' },
};

/** About 450 words, drawn by Zipf's law so that unrelated articles share common phrases as real ones do. */
function article({ words, space, stop }) {
  const word = () => words[Math.floor(words.length ** random()) - 1];
  return some(4, 14, () => some(2, 4, () => some(8, 25, word).join(space) + stop).join(''));
}

/** A third of the articles have one of three sites' headers and footers, and every tenth record is a reprint. */
function* records(size, format) {
  const edits = { en: Object.values(editsFor('en', random)), zh: Object.values(editsFor('zh', random)) };
  for (let at = 0, written = 0; written < size; at++) {
    const language = at % CHINESE_EVERY === 0 ? 'zh' : 'en';
    const [dress] = edits[language];
    const paragraphs = article(LANGUAGES[language]);
    yield { id: `${at}`, ...format(random() < 1 / 3 ? dress(paragraphs, at) : paragraphs) };
    if (++written % REPRINT_EVERY !== REPRINT_EVERY - 1) continue;
    yield { id: `${at}+`, ...format(edits[language][at % edits[language].length](paragraphs, at + 1)) };
    written++;
  }
}

const FORMATS = {
  text: (paragraphs) => ({ text: paragraphs.join('\n\n') }),
  html: (paragraphs) => ({
    html: `<nav><a href="/">Home</a></nav><article><p>${paragraphs.join('</p><p>')}</article>`,
  }),
};

function measure(size, format) {
  const { groups, seconds, cpuSeconds, peakMb, inputMb } = runDedup(records(size, FORMATS[format]));
  const { precision, recall } = scoreReprints(groups, size / REPRINT_EVERY);
  return {
    articles: size,
    format,
    'input MB': Math.round(inputMb),
    seconds: Number(seconds.toFixed(1)),
    'CPU s': Number(cpuSeconds.toFixed(1)),
    'peak MB': Math.round(peakMb),
    'precision / recall': `${fixed(precision)} / ${fixed(recall)}`,
    target: size === 100_000 ? '120 s, 1024 MB' : '',
  };
}

console.table([...SIZES.map((size) => measure(size, 'text')), measure(HTML_SIZE, 'html')]);
