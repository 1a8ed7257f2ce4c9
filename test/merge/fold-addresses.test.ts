import { describe, expect, it } from 'vitest';
import { groupsOf, HEADLINE, LEAD, type Row, SECOND, THIRD } from './helpers.js';

const TOGETHER = [[0, 1]];
const APART = [[0], [1]];
const pair = (a: string, b: string, title: string, snippetA = LEAD, snippetB = SECOND): Row[] => [
  [`https://${a}`, title, snippetA],
  [`https://${b}`, title, snippetB],
];

describe('one item of a known scheme folds whatever its titles say', () => {
  it.each([
    ['www.youtube.com/watch?v=Qw3rTy_uIo1&t=42s&list=PL1', 'youtu.be/Qw3rTy_uIo1?si=x'],
    ['m.youtube.com/watch?feature=share&v=Qw3rTy_uIo1', 'www.youtube-nocookie.com/embed/Qw3rTy_uIo1'],
    ['www.youtube.com/shorts/Qw3rTy_uIo1', 'yewtu.be/watch?v=Qw3rTy_uIo1'],
    ['vimeo.com/7654321', 'player.vimeo.com/video/7654321'],
    ['www.dailymotion.com/video/x8abc12', 'dai.ly/x8abc12'],
    ['www.bilibili.com/video/BV1ab411c7De/?p=1&vd_source=9', 'b23.tv/BV1ab411c7De'],
    ['arxiv.org/abs/2101.01234', 'arxiv.org/pdf/2101.01234v3.pdf'],
    ['arxiv.org/abs/hep-th/9901001v1', 'export.arxiv.org/pdf/hep-th/9901001v2'],
    ['doi.org/10.1145/111.222', 'dl.acm.org/doi/pdf/10.1145/111.222'],
    [
      'www.biorxiv.org/content/10.1101/2020.01.02.345678v1',
      'www.biorxiv.org/content/10.1101/2020.01.02.345678v2.full.pdf',
    ],
    ['openreview.net/forum?id=aB3dE', 'openreview.net/pdf?id=aB3dE'],
    ['aclanthology.org/2020.acl-main.1/', 'aclanthology.org/2020.acl-main.1.pdf'],
    ['www.ncbi.nlm.nih.gov/pmc/articles/PMC123456/', 'pmc.ncbi.nlm.nih.gov/articles/PMC123456/pdf/main.pdf'],
    ['www.rfc-editor.org/rfc/rfc3986.html', 'datatracker.ietf.org/doc/html/rfc3986'],
    ['zh.wikipedia.org/wiki/潜水', 'zh.m.wikipedia.org/zh-tw/潜水'],
    ['en.wikipedia.org/wiki/Slate_quarry', 'www.wikiwand.com/en/articles/Slate_quarry'],
    ['stackoverflow.com/questions/4242/old-slug', 'stackoverflow.com/q/4242'],
    ['www.reddit.com/r/diving/comments/1abc2/a_slug/', 'old.reddit.com/r/diving/comments/1abc2/'],
    ['twitter.com/someone/status/12345678', 'x.com/renamed/status/12345678?s=20'],
    ['www.amazon.com/Dive-Mask/dp/B00ABCDE12/ref=sr_1', 'www.amazon.com/gp/product/B00ABCDE12'],
  ])('%s and %s', (a, b) => {
    const rows: Row[] = [
      [`https://${a}`, 'One title'],
      [`https://${b}`, 'Quite another'],
    ];
    expect(groupsOf(rows)).toEqual(TOGETHER);
    expect(groupsOf(rows, { method: 'url' })).toEqual(APART);
  });
});

describe('addresses that suggest one page fold under an equal title, and only then', () => {
  it.each([
    ['dive.example/Guides/Masks/', 'dive.example/guides/masks'],
    ['dive.example/masks', 'dive.example/masks/amp/'],
    ['dive.example/masks.html', 'dive.example/masks'],
    ['dive.example/masks', 'dive.example/masks?ref=newsletter'],
    ['dive.example/masks?page=1', 'dive.example/masks'],
    ['dive.example/en-gb/how-to-fit-masks', 'dive.example/en-us/how-to-fit-masks'],
    ['dive.example/how-to-fit-masks?hl=en', 'au.dive.example/how-to-fit-masks'],
    ['dive.com/how-to-fit-masks', 'dive.co.uk/how-to-fit-masks'],
    ['dive.example/story/482913/old-words', 'dive.example/story/482913/new-words-here'],
    ['dive.example/posts/482/old-words', 'dive.example/posts/482'],
    ['dive.example/posts/42-old-words', 'dive.example/posts/42-new-words'],
    ['dive.example/gear/old-words-482913.html', 'dive.example/news/new-words-482913.html'],
    ['dive.example/a/482913.html?from_box=7&slot=2', 'dive.example/a/482913.html?slot=9'],
    ['dive.example/a/482913', 'plunge.example/a/482913'],
    ['www.youtube.com/watch?v=Qw3rTy_uIo1', 'tube.example/watch?v=Qw3rTy_uIo1'],
    ['dive.example/masks', 'web.archive.org/web/20200101000000/https://dive.example/masks'],
  ])('%s and %s', (a, b) => {
    expect(groupsOf(pair(a, b, 'Fitting masks'))).toEqual(TOGETHER);
    const unlike: Row[] = [
      [`https://${a}`, 'Fitting masks', LEAD],
      [`https://${b}`, 'Tank valves', THIRD],
    ];
    expect(groupsOf(unlike)).toEqual(APART);
  });

  it('folds a short page in two locales when the text is the same', () => {
    const [us, gb] = ['dive.example/en-us/prices', 'dive.example/en-gb/prices'];
    expect(groupsOf(pair(us, gb, 'Prices', LEAD, LEAD))).toEqual(TOGETHER);
    expect(groupsOf(pair(us, gb, 'Prices'))).toEqual(APART);
  });

  it('does not take a number in the name of a site for a version', () => {
    expect(groupsOf(pair('blog1.example/p', 'blog2.example/p', HEADLINE))).toEqual(TOGETHER);
  });

  it('folds one site on two domains by its path and its whole title', () => {
    expect(groupsOf(pair('dive.example/help/masks', 'dv.example/help/masks', 'Masks | Dive Co'))).toEqual(TOGETHER);
    expect(groupsOf(pair('dive.example/help/masks', 'dv.example/help/masks', 'Masks'))).toEqual(APART);
  });

  it('folds an article that kept its id under a new headline', () => {
    const rows: Row[] = [
      ['https://news.example/story/4829135/quarry-reopens', HEADLINE, LEAD],
      [
        'https://news.example/story/4829135/back-in-the-water',
        'Back in the water at a quarry once left for dead',
        LEAD,
      ],
    ];
    expect(groupsOf(rows)).toEqual(TOGETHER);
  });

  it('folds the redirects of an encyclopaedia, where case tells two titles apart', () => {
    const [a, b] = ['en.wikipedia.org/wiki/Red_meat', 'en.wikipedia.org/wiki/Red_Meat'];
    expect(groupsOf(pair(a, 'en.wikipedia.org/wiki/Redmeat', 'Red meat - Wikipedia'))).toEqual(TOGETHER);
    const two: Row[] = [
      [`https://${a}`, 'Red meat - Wikipedia'],
      [`https://${b}`, 'Red Meat - Wikipedia'],
    ];
    expect(groupsOf(two)).toEqual(APART);
  });
});

describe('addresses that name two pages keep even equal hits apart', () => {
  it.each([
    ['youtu.be/Qw3rTy_uIo1', 'youtu.be/qw3rty_uio1'],
    ['short.example/aB3xZ', 'short.example/Ab3Xz'],
    ['files.example/view?key=kQzPw', 'files.example/view?key=kqzpw'],
    ['arxiv.org/abs/2101.01234', 'arxiv.org/abs/2101.01235'],
    ['www.bilibili.com/video/BV1ab411c7De?p=2', 'www.bilibili.com/video/BV1ab411c7De?p=3'],
    ['docs.example/3.11/masks', 'docs.example/3.12/masks'],
    ['docs.example/en/latest/masks', 'docs.example/en/v2/masks'],
    ['docs.example/masks?view=kit-6.0', 'docs.example/masks?view=kit-8.0'],
    ['v2.docs.example/masks', 'docs.example/masks'],
    ['news.example/reports/2023/quarry', 'news.example/reports/2024/quarry'],
    ['news.example/long-quarry-story', 'news.example/long-quarry-story?page=2'],
    ['news.example/long-quarry-story/', 'news.example/long-quarry-story/page/2/'],
    ['news.example/a/4829135.html', 'news.example/a/4829135_2.html'],
    ['app.example/#/story/1', 'app.example/#/story/2'],
  ])('%s and %s', (a, b) => {
    expect(groupsOf(pair(a, b, HEADLINE, LEAD, LEAD))).toEqual(APART);
  });

  it.each([
    ['shop.example/item?id=7', 'shop.example/item?id=8'],
    ['shop.example/p/1001', 'shop.example/p/1002'],
    ['shop.example/help/returns', 'shop.example/help/delivery'],
    ['shop.example/masks?colour=red', 'shop.example/masks?colour=blue'],
    ['leeds.shop.example/opening/hours', 'york.shop.example/opening/hours'],
    ['shop.example/users/482/first-post', 'shop.example/users/482/other-post'],
    ['shop.example/2024/05/first-post', 'shop.example/2024/05/other-post'],
  ])('%s and %s, under a title and a description that the whole site has', (a, b) => {
    expect(groupsOf(pair(a, b, 'Dive Shop Online', LEAD, LEAD))).toEqual(APART);
  });

  it('keeps the sections of one item apart', () => {
    const rows: Row[] = [
      ['https://films.example/title/tt4829135/', 'The Deep Blue Quarry (2019) - Films', LEAD],
      ['https://films.example/title/tt4829135/user-reviews', 'The Deep Blue Quarry (2019) - Reviews - Films', LEAD],
    ];
    expect(groupsOf(rows)).toEqual(APART);
  });

  it.each([
    [LEAD, 'Die Taucher sind am Samstag in den alten Steinbruch zurückgekehrt, der mit Wasser gefüllt ist.'],
    ['', ''],
  ])('keeps a translation apart though its title is the same', (english, german) => {
    const [en, de] = ['dive.example/en/aqua-pro-mask', 'dive.example/de/aqua-pro-mask'];
    expect(groupsOf(pair(en, de, 'Aqua Pro Mask', english, german))).toEqual(APART);
  });
});
