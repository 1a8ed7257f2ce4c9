import { hasHan } from './han.js';
import { type Cutter, loadJiebaHere, loadJiebaInWorker } from './jieba.js';

/** nodejieba knows Chinese only, and cuts other scripts into single letters. */
const HAN_RUNS = /\p{Script=Han}+/gu;
const ASCII = /^[\0-\x7f]*$/;
const ASCII_WORD = /\w+(?:['.]\w+)*/g;
const LETTER_OR_NUMBER = /[\p{L}\p{N}]/u;
/** Intl.Segmenter slows down with the square of a text's length. */
const INTL_PIECES = /.{1,400}(?:\s|$)|.{1,400}/gsu;

const giveUp: Cutter = () => undefined;
let cutter: Cutter | undefined;
let warming: Promise<void> | undefined;
let holds = 0;
let isOff = false;
let intl: Intl.Segmenter | undefined;

function warnOfFallback(error: unknown): Cutter {
  const cause = String(error instanceof Error ? error.message : error).split('\n')[0];
  process.emitWarning(`nodejieba did not load, so Chinese is segmented by Intl.Segmenter: ${cause}`);
  return giveUp;
}

function loadCutter(): Cutter {
  try {
    return loadJiebaHere();
  } catch (error) {
    return warnOfFallback(error);
  }
}

function intlWords(text: string): string[] {
  if (ASCII.test(text)) return text.match(ASCII_WORD) ?? [];
  if (!LETTER_OR_NUMBER.test(text)) return [];
  const words: string[] = [];
  intl ??= new Intl.Segmenter('zh', { granularity: 'word' });
  for (const piece of text.match(INTL_PIECES) ?? []) {
    for (const part of intl.segment(piece)) if (part.isWordLike) words.push(part.segment);
  }
  return words;
}

function cutHan(runs: string[], mayLoad: boolean): string[][] {
  if (runs.length === 0) return [];
  if (mayLoad && holds === 0) cutter ??= loadCutter();
  return cutter?.(runs) ?? runs.map(intlWords);
}

function cutAll(texts: readonly string[], mayLoad: boolean): string[][] {
  const hanWords = cutHan(
    texts.flatMap((text) => text.match(HAN_RUNS) ?? []),
    mayLoad,
  );
  let run = 0;
  return texts.map((text) =>
    text.split(HAN_RUNS).flatMap((rest, at) => (at === 0 ? [] : (hanWords[run++] ?? [])).concat(intlWords(rest))),
  );
}

/**
 * `segment` for texts that are compared with each other, at the cost of one call to the dictionary's thread. A single
 * Chinese text has nothing to be compared with, and does not load the dictionary.
 */
export const segmentAll = (texts: readonly string[]): string[][] =>
  cutAll(texts, new Set(texts.filter(hasHan)).size > 1);

/** The words of a text, in order and as written, without punctuation. The first Chinese text loads the dictionary. */
export const segment = (text: string): string[] => cutAll([text], true).flat();

/** Until the function that it gives is called, no text loads the dictionary in this thread. */
export function holdDictionary(): () => void {
  holds++;
  return () => void holds--;
}

/** From now on this process cuts Chinese with Intl.Segmenter alone. */
export function turnDictionaryOff(): void {
  isOff = true;
  cutter = giveUp;
}

/**
 * Loads the dictionary off the main thread, for a server that must not stall. Until it is there, `segment` uses
 * Intl.Segmenter. Never rejects, and may be called any number of times.
 */
export function warmSegmenter(): Promise<void> {
  if (cutter) return warming ?? Promise.resolve();
  cutter = giveUp;
  warming = loadJiebaInWorker()
    .catch(warnOfFallback)
    .then((loaded) => {
      if (!isOff) cutter = loaded;
    });
  return warming;
}
