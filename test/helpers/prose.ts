import { hash32 } from '../../src/text/hash.js';

const SYLLABLES = 'ba ko mi du fa gu lo na pi ru ta vo zi ka mo ni'.split(' ');

const word = (seed: string) => [0, 4, 8].map((shift) => SYLLABLES[(hash32(seed) >>> shift) % 16]).join('');

/** Paragraphs of made-up words, in sentences. One seed always gives the same text, and two seeds unrelated ones. */
export function prose(seed: string, paragraphs = 6): string[] {
  const clause = (at: string) => Array.from({ length: 8 }, (_, n) => word(`${seed} ${at} ${n}`)).join(' ');
  const sentence = (at: string) => `${clause(`${at} a`)}, ${clause(`${at} b`)}.`;
  return Array.from({ length: paragraphs }, (_, n) => `${sentence(`${n} a`)} ${sentence(`${n} b`)}`);
}

/** A page with the usual things around its article. */
export function articlePage(title: string, paragraphs: string[], head = ''): string {
  return `<!doctype html><html><head><title>${title}</title>${head}</head><body>
    <div class="menu"><a href="/">Home</a> <a href="/news">News</a></div>
    <div class="story"><h1>${title}</h1>${paragraphs.map((text) => `<p>${text}</p>`).join('\n')}</div>
    <div class="footer">All rights reserved.</div></body></html>`;
}
