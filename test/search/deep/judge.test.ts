import { expect, test } from 'vitest';
import { fingerprintPage } from '../../../src/dedup/fingerprint.js';
import { judge } from '../../../src/search/deep/judge.js';
import { prose } from '../../helpers/prose.js';

const [STORY, OTHER] = [prose('story', 12), prose('other', 12)];
const [ORIGINAL, SAME_SITE, ELSEWHERE] = ['https://a.example/1', 'https://m.a.example/2', 'https://b.example/3'];
const [HOME, SECTION] = ['https://a.example/index.html', 'https://a.example/blog/'];

const reading = (url, paragraphs, canonical?, title = url) => ({
  url,
  title,
  canonical,
  fingerprint: fingerprintPage({ title, paragraphs }),
});
const original = reading(ORIGINAL, STORY);
const START = STORY.slice(0, 3);

test.each([
  ['a reprint', original, reading(ELSEWHERE, STORY), 'text'],
  ['another text', original, reading(ELSEWHERE, OTHER), 'apart'],
  ['only the start of the text', original, reading(ELSEWHERE, START), 'open'],
  ['the start, naming the original', original, reading(ELSEWHERE, START, ORIGINAL), 'canonical'],
  ['another text that names the original', original, reading(ELSEWHERE, OTHER, ORIGINAL), 'apart'],
  ['a second page that names the first', original, reading(SAME_SITE, OTHER, ORIGINAL), 'apart'],
  ['the same under one title', original, reading(SAME_SITE, OTHER, ORIGINAL, ORIGINAL), 'canonical'],
  [
    'two texts that name a third',
    reading(ORIGINAL, STORY, SECTION, 'A'),
    reading(SAME_SITE, OTHER, SECTION, 'A'),
    'open',
  ],
  ['a short page under another title', original, reading(ELSEWHERE, [], ORIGINAL), 'open'],
  ['a short page that names its twin', original, reading(SAME_SITE, [], ORIGINAL, ORIGINAL), 'canonical'],
  ['a short page that names another site', original, reading(ELSEWHERE, [], ORIGINAL, ORIGINAL), 'canonical'],
  ['short pages that name the home page', reading(ORIGINAL, [], HOME, 'A'), reading(SAME_SITE, [], HOME, 'A'), 'open'],
  ['pages that name their section', reading(ORIGINAL, STORY, SECTION), reading(SAME_SITE, START, SECTION), 'open'],
])('%s', (_, a, b, expected) => {
  for (const verdict of [judge(a, b), judge(b, a)]) {
    expect(verdict).toBe({ text: 'content', canonical: 'canonical', apart: false, open: undefined }[expected]);
  }
});
