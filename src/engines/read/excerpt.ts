import { hasHan } from '../../text/han.js';
import type { RawHit } from './hit.js';
import { plainLines } from './markdown.js';
import { comparable, termsOf } from './query-terms.js';

/** About what a web engine shows. Chinese says as much in half the characters. */
const SNIPPET_LENGTH = 300;
const CHINESE_SNIPPET_LENGTH = 160;
/** Twice the average of Parallel's excerpts, which are the longest. What follows is not read. */
const MAX_EXCERPT_LENGTH = 10_000;
const SENTENCE_END = /(?<=[.!?])\s(?=\P{Ll})|(?<=[。！？])/u;
/** A line of this share of a snippet is prose, and a shorter one more likely a heading or part of a menu. */
const PROSE_SHARE = 0.2;
/** How much of a long sentence stays before the first word of the query. */
const LEAD_SHARE = 0.25;

/** Cuts at a space where there is one near the end. */
export function shortened(text: string, length = SNIPPET_LENGTH): string {
  if (text.length <= length) return text;
  const space = text.lastIndexOf(' ', length - 1);
  return `${text.slice(0, space > length * 0.8 ? space : length - 1).replace(/[\s,;:，、\ud800-\udbff]$/, '')}…`;
}

/** A sentence too long for a snippet, in parts that each fit well within one. */
function partsOf(sentence: string, length: number): string[] {
  if (sentence.length <= length) return [sentence];
  const most = Math.round(length * (1 - LEAD_SHARE));
  return sentence.match(new RegExp(`\\S.{0,${most}}(?=\\s|$)|\\S.{0,${most}}`, 'gu')) ?? [];
}

/** Where the best snippet starts: on a sentence with words of the query, with most of them nearby, in prose, and early. */
function bestStart(sentences: readonly string[], query: string, length: number): number {
  const terms = Object.values(termsOf(query)).flat();
  const found = sentences.map(comparable).map((text) => terms.filter((term) => term.isIn(text)));
  const scores = sentences.map((sentence, start) => {
    const near = new Set(found[start]);
    if (near.size === 0) return 0;
    for (let at = start + 1, used = sentence.length; at < sentences.length; at++) {
      used += (sentences[at]?.length ?? 0) + 1;
      if (used > length) break;
      for (const term of found[at] ?? []) near.add(term);
    }
    return near.size + (sentence.length >= length * PROSE_SHARE ? 1.5 : 0);
  });
  const best = Math.max(...scores);
  const firstProse = sentences.findIndex((sentence) => sentence.length >= length * PROSE_SHARE);
  return best > 0 ? scores.indexOf(best) : Math.max(firstProse, 0);
}

/** A short plain snippet around the query's words, from a long excerpt in Markdown. */
function snippetOf(markdown: string, query: string, title: string): string {
  const lines = [...new Set(plainLines(markdown.slice(0, MAX_EXCERPT_LENGTH)))];
  const body = lines.length > 1 ? lines.filter((line) => line !== title.trim()) : lines;
  const whole = body.join(' ');
  const length = hasHan(whole.slice(0, SNIPPET_LENGTH)) ? CHINESE_SNIPPET_LENGTH : SNIPPET_LENGTH;
  if (whole.length <= length) return whole;
  const sentences = body.flatMap((line) => line.split(SENTENCE_END)).flatMap((one) => partsOf(one.trim(), length));
  const rest = sentences.slice(bestStart(sentences, query, length)).join(' ');
  return shortened(rest.replace(/(?<=[。！？]) /g, ''), length);
}

/** The hit of a service that sends excerpts in place of snippets. A page without a title goes by its address. */
export function excerptHit(query: string, page: { url: string; title: string; text: string; date: unknown }): RawHit {
  const title = page.title.trim() || page.url.replace(/^https?:\/\/(?:www\.)?|\/$/g, '');
  return { url: page.url, title, snippet: snippetOf(page.text, query, title), date: page.date };
}
