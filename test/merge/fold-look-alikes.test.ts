import { describe, expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { A, B, groupsOf, HEADLINE, hitsOf, LEAD, type Row, SECOND, THIRD, ZH_HEADLINE, ZH_LEAD } from './helpers.js';

const SITE = 'https://herald.example';
const HEX = '8f3a9c0d1e2b4a5f8f3a9c0d1e2b4a5f';
const NOTICE =
  'Our writers choose every subject themselves, and nothing that you find here should replace a talk with your own doctor.';
const LINE =
  'the sea, once it casts its spell over a patient traveller, holds that traveller in a net of wonder for ever';
const WHOLE =
  'The pumps that kept the slate pit dry for ninety years stopped one winter, and within a decade the water stood level with the road.';

describe('one document folds', () => {
  it.each<[string, Row, Row]>([
    [
      'a short headline that grew, under one id',
      [`${SITE}/story/8837261/pit-reopens`, 'Pit reopens', LEAD],
      [`${SITE}/story/8837261/old-pit-reopens`, 'Old pit reopens', LEAD],
    ],
    [
      'a new headline under the id of an article',
      [`${SITE}/article/77319/quarry-school-opens`, 'Quarry school opens', LEAD],
      [`${SITE}/article/77319/divers-flock-in`, 'Divers flock to new school in quarry', THIRD],
    ],
    [
      'a question with and without a one-word slug',
      [`${SITE}/question/5512345/valves`, 'Which valves suit cold water'],
      [`${SITE}/question/5512345`, 'Which valves suit cold water', LEAD],
    ],
    [
      'a preprint on a mirror',
      ['https://papers.example/abs/2301.04567', 'Silt in flooded pits', LEAD],
      ['https://papers.example/pdf/2301.04567v2.pdf', 'Silt in flooded pits', THIRD],
    ],
    [
      "a journal's abstract and PDF",
      [`${SITE}/j/5512/abstract`, 'Silt in flooded pits', LEAD],
      [`${SITE}/j/5512/pdf`, 'Silt in flooded pits', THIRD],
    ],
    ['a DOI in two cases', ['https://doi.org/10.1000/AB.1', 'Silt'], ['https://doi.org/10.1000/ab.1', 'Pits']],
    [
      'a repository',
      ['https://github.com/Ann/Dive', 'Log'],
      ['https://github.com/ann/dive?tab=readme-ov-file', 'Dive'],
    ],
    [
      'a short title with and without its source',
      [`${SITE}/items/48213/long-fins`, 'Long fins'],
      [`${SITE}/items/48213/long-black-fins`, 'Long fins - Gear'],
    ],
    [
      'a new headline over one text, under a short id',
      [`${SITE}/p/482/pit-school`, 'Quarry diving school opens', LEAD],
      [`${SITE}/p/482/new-school`, 'Crowds greet diving school in old quarry', LEAD],
    ],
    ['an index without an extension', [`${SITE}/gear/index`, 'Gear'], [`${SITE}/gear/`, 'Gear']],
    ['a session', [`${SITE}/gear?sid=${HEX}`, 'Gear'], [`${SITE}/gear`, 'Gear']],
    ['two referrers', [`${SITE}/gear?trk=feed`, 'Gear', LEAD], [`${SITE}/gear?trk=mail`, 'Gear', LEAD]],
    ['a short text in two locales', [`${SITE}/en-us/gear`, 'Gear', 'Fins.'], [`${SITE}/en-au/gear`, 'Gear', 'Fins.']],
    [
      "a shop's product on its second domain",
      ['https://fins.example/products/f9', 'Long fins - Finshop', LEAD],
      ['https://fins-eu.example/products/f9', 'Long fins - Finshop', LEAD],
    ],
    [
      'a story that starts with "How we"',
      [A, 'How we drained a Welsh slate pit with borrowed pumps', LEAD],
      [B, 'How we drained a Welsh slate pit with borrowed pumps', THIRD],
    ],
    [
      'a reprint under a short title',
      [A, 'Slate pumps stopped', WHOLE],
      [B, 'The winter that made a Welsh lake', WHOLE],
    ],
    [
      'a window under a short title',
      [A, 'Why the old pit is full of water', WHOLE],
      [B, 'Untitled', `... ${WHOLE.slice(10)}`],
    ],
    ['a reprint on a bulletin board', [A, ZH_HEADLINE, ZH_LEAD], ['https://bbs.dive.example/5', ZH_HEADLINE, ZH_LEAD]],
  ])('%s', (_, a, b) => expect(groupsOf([a, b])).toHaveLength(1));
});

describe('look-alikes stay apart', () => {
  it.each<[string, Row, Row]>([
    ['two branches', [`${SITE}/file?ref=main`, 'pump.js at main'], [`${SITE}/file?ref=old`, 'pump.js at old']],
    ['two currencies', [`${SITE}/fx?from=GBP`, 'Rates', LEAD], [`${SITE}/fx?from=JPY`, 'Rates', THIRD]],
    [
      "an article's comments",
      [`${SITE}/articles/55123/quarry-school`, 'Quarry school'],
      [`${SITE}/articles/55123/reader-views`, 'Comments on Quarry school'],
    ],
    [
      'a notice under titles on one subject',
      [A, 'Cold water may lower blood pressure in divers', NOTICE],
      [B, 'Does a deep dive raise blood pressure at night', NOTICE],
    ],
    [
      'a line that one of them attributes',
      [A, 'Why old films still move young people', `${LINE}, runs the opening.`],
      [B, 'A week of storms on the west coast', `A captain wrote that ${LINE}.`],
    ],
    ['sample text', [A, 'Diving courses', `Lorem ipsum ${LINE}.`], [B, 'Diving courses', `Lorem ipsum ${LINE}.`]],
    [
      'a row of headings',
      [A, 'Kelp: Habitat, Growth, Harvest, Nutrition and Recipes', LEAD],
      [B, 'Kelp: Habitat, Growth, Harvest, Nutrition and Recipes', THIRD],
    ],
    [
      'the other direction',
      [A, '把潜水日志转换成电子表格的几种写法', ZH_LEAD],
      [B, '把电子表格转换成潜水日志的几种写法', ZH_LEAD],
    ],
  ])('%s', (_, a, b) => expect(groupsOf([a, b])).toHaveLength(2));

  it.each([
    'Sorry, this programme is not available in your country because of the rights that broadcasters hold there.',
    'The club pages are down for planned maintenance and should return within a few hours of midnight.',
    '网站正在升级维护中，给各位潜水爱好者带来的不便敬请谅解。',
  ])('one name over the notice "%s"', (notice) => {
    expect(groupsOf([A, B].map((url) => [url, 'Diving Club', notice]))).toHaveLength(2);
  });

  it.each([' #2', ', 2nd edition', ' (continued)'])('a title that ends in "%s"', (ending) => {
    const sequel: Row = [B, HEADLINE + ending, LEAD];
    expect(groupsOf([[A, HEADLINE, LEAD], sequel])).toHaveLength(2);
  });

  it.each<Row>([
    ['https://community.dive.example/x', HEADLINE, LEAD],
    ['https://boards.dive.example/55', HEADLINE, LEAD],
    ['https://diveforum.example/55', HEADLINE, LEAD],
    ['https://dive.example/topic/55-quarry', HEADLINE, LEAD],
    ['https://reader.example/r/diving/comments/1abc/quarry', HEADLINE, LEAD],
    ['https://links.example/55', `${HEADLINE} | Discussion`, LEAD],
    ['https://links.example/56', HEADLINE, '34 comments. I learnt to swim there.'],
    ['https://bbs.dive.example/55', HEADLINE, SECOND],
  ])('the thread at %s', (...thread) => expect(groupsOf([[A, HEADLINE, LEAD], thread])).toHaveLength(2));
});

describe('the original leads', () => {
  it.each([
    ['https://herald-example.cdn.ampproject.org/c/s/herald.example/a/101', A],
    ['https://search.brave.com/go/abc123', A],
    ['https://find.example/link?url=Zk81x', A],
    ['https://mirror.herald.example/a/101', A],
    [`${A}?print=1`, A],
    [`${A}/pdf`, A],
    [`${A}?ref=feed`, A],
    ['https://copy.example/quarry', 'https://en.wikipedia.org/wiki/Quarry'],
  ])('and not %s', (copy, original) => {
    const results = merge(hitsOf([copy, original].map((url) => [url, HEADLINE, LEAD])));
    expect(results.map(({ url }) => url)).toEqual([original]);
  });
});
