import { describe, expect, it } from 'vitest';
import {
  A,
  B,
  FOURTH,
  groupsOf,
  HEADLINE,
  LEAD,
  OTHER_HEADLINE,
  type Row,
  SECOND,
  THIRD,
  ZH_HEADLINE,
  ZH_LEAD,
  ZH_SECOND,
} from './helpers.js';

type Text = [title: string, snippet?: string];

const onTwoSites = (a: Text, b: Text): Row[] => [
  [A, ...a],
  [B, ...b],
];

const QUOTE =
  '“We never believed that anyone would swim here again, and now the whole valley wants to learn how to do it,”';
const ABOUT =
  'Aqualine Group is a maker of masks, fins and regulators that supplies schools and navies in forty countries.';
const COOKIES =
  'We use cookies to improve our diving pages, to show you offers that suit you and to measure how many people visit us.';

describe('the same text on two sites folds', () => {
  it.each<[string, Text, Text]>([
    ['a long title', [`${HEADLINE} - The Herald`, LEAD], [`${HEADLINE} | Courier`, THIRD]],
    ['a long title and no snippets', [HEADLINE], [HEADLINE.toUpperCase()]],
    [
      'a cut title',
      [HEADLINE, LEAD],
      ['Flooded quarry near Aberfoyle reopens as a freshwater diving school ...', THIRD],
    ],
    [
      'a title cut inside a word',
      [HEADLINE, LEAD],
      ['Flooded quarry near Aberfoyle reopens as a freshwater diving sch…'],
    ],
    ['a cut title before its source', [HEADLINE, LEAD], ['Flooded quarry near ... - Courier', LEAD]],
    ['a label before the title', [HEADLINE], [`Exclusive: ${HEADLINE}`]],
    ['a short title and one snippet', ['Quarry diving', LEAD], ['Quarry diving', `3 May 2026 — ${LEAD}`]],
    ['overlapping windows', ['Quarry diving', `${LEAD} ${SECOND}`], ['Quarry diving', `... ${SECOND} ${THIRD}`]],
    ['a reworded title', [HEADLINE, LEAD], ['Aberfoyle quarry reopens as diving school', LEAD]],
    ['one word of the title changed', [HEADLINE, LEAD], [HEADLINE.replace('reopens', 'returns'), LEAD]],
    ['a new title', [HEADLINE, `${LEAD} ${SECOND}`], [OTHER_HEADLINE, `${LEAD} ${SECOND}`]],
    ['a new title and a window', [HEADLINE, `${LEAD} ${SECOND}`], [OTHER_HEADLINE, `${SECOND} ${THIRD}`]],
    ['a short new title', [HEADLINE, `${LEAD} ${SECOND}`], ['Divers are back', `${LEAD} ${SECOND}`]],
    ['a quotation under one long title', [HEADLINE, QUOTE], [HEADLINE, QUOTE]],
    ['Chinese source suffixes', [`${ZH_HEADLINE}_新浪博客`, ZH_LEAD], [`${ZH_HEADLINE}-CSDN博客`, ZH_SECOND]],
    ['a Chinese label', [ZH_HEADLINE, ZH_LEAD], [`晚报记者探访：${ZH_HEADLINE}`, ZH_SECOND]],
    ['traditional characters', [ZH_HEADLINE], ['廢棄採石場變身潛水學校 山村迎來首批學員']],
    ['full-width letters', ['ＰＡＤＩ２０２６潜水课程在废弃采石场开班！'], ['PADI2026潜水课程在废弃采石场开班!']],
    ['a new Chinese title', [ZH_HEADLINE, ZH_LEAD], ['矿坑里的新生意让小村热闹起来', `2026年5月3日-${ZH_LEAD}`]],
    ['a short Chinese title', ['矿坑潜水', ZH_LEAD], ['矿坑潜水', ZH_LEAD.slice(10)]],
  ])('%s', (_, a, b) => {
    expect(groupsOf(onTwoSites(a, b), { query: 'quarry diving 潜水' })).toEqual([[0, 1]]);
    expect(groupsOf(onTwoSites(b, a))).toEqual([[0, 1]]);
  });
});

describe('look-alikes on two sites stay apart', () => {
  it.each<[string, Text, Text]>([
    ['a short title', ['Quarry diving', LEAD], ['Quarry diving', THIRD]],
    [
      'a generic title',
      ['The Complete Guide to Diving for Beginners: Everything You Need to Know', LEAD],
      ['The Complete Guide to Diving for Beginners: Everything You Need to Know', THIRD],
    ],
    ['a generic Chinese title', ['潜水入门教程：新手怎么学潜水', ZH_LEAD], ['潜水入门教程：新手怎么学潜水', ZH_SECOND]],
    [
      'snippets that only repeat the title',
      ['How cold is quarry water?', 'How cold is quarry water? Very.'],
      ['How cold is quarry water?', 'How cold is quarry water? Ask us.'],
    ],
    [
      'two reports of one event',
      ['Storm Ailsa floods Aberfoyle quarry overnight: divers safe', `${LEAD} ${SECOND}`],
      ['Storm Ailsa floods Aberfoyle quarry overnight as roads close', `${LEAD} ${FOURTH}`],
    ],
    ['an empty title over one text', ['Home', LEAD], ['Home', LEAD]],
    ['an error page', ['403 Forbidden', LEAD], ['403 Forbidden', LEAD]],
    ['no titles', ['', ''], ['', '']],
    [
      "an engine's stock text",
      ['Diving', 'We would like to show you a description here but the site won’t allow us.'],
      ['Diving', 'We would like to show you a description here but the site won’t allow us.'],
    ],
    ['a cookie notice', [HEADLINE, COOKIES], ['Six diving spots to try this summer', COOKIES]],
    [
      'Chinese stock text',
      ['潜水', '由于该网站的robots.txt文件存在限制指令，系统无法提供该页面的内容描述'],
      ['潜水', '由于该网站的robots.txt文件存在限制指令，系统无法提供该页面的内容描述'],
    ],
    ['another year', [`${HEADLINE} in 2025`, LEAD], [`${HEADLINE} in 2026`, LEAD]],
    ['another year in the snippet', [HEADLINE, `In the 2025 season ${LEAD}`], [HEADLINE, `In the 2026 season ${LEAD}`]],
    ['a title that returns a year later', [HEADLINE, `May 3, 2025 — ${LEAD}`], [HEADLINE, `May 9, 2026 — ${THIRD}`]],
    [
      'another version',
      ['Divelog 3.1 release notes and upgrade advice', LEAD],
      ['Divelog 3.10 release notes and upgrade advice', LEAD],
    ],
    [
      'another model',
      ['Aqualine Reef 5 dive computer tested in cold water', LEAD],
      ['Aqualine Reef 5 Pro dive computer tested in cold water', THIRD],
    ],
    [
      'another language of code',
      ['Parsing binary dive logs safely with C++ streams and iterators'],
      ['Parsing binary dive logs safely with C# streams and iterators'],
    ],
    ['another part', [`${HEADLINE} - Part One`, LEAD], [`${HEADLINE} - Part II`, LEAD]],
    ['a second part', [HEADLINE, LEAD], [`${HEADLINE} (2)`, LEAD]],
    ['a second page', [`${HEADLINE} | Herald`, LEAD], [`${HEADLINE} | Page 2 | Courier`, LEAD]],
    ['another Chinese part', [`${ZH_HEADLINE}（上）`, ZH_LEAD], [`${ZH_HEADLINE}（下）`, ZH_LEAD]],
    [
      'another Chinese quarter',
      ['第一季度沿海潜水旅游收入统计公报', ZH_LEAD],
      ['第三季度沿海潜水旅游收入统计公报', ZH_LEAD],
    ],
    [
      'another subject after the separator',
      ['Installing the Divelog desktop synchronisation agent behind corporate proxies - Windows', LEAD],
      ['Installing the Divelog desktop synchronisation agent behind corporate proxies - Linux', THIRD],
    ],
    ['another town', [HEADLINE, LEAD], [HEADLINE.replace('Aberfoyle', 'Ballachulish'), THIRD]],
    [
      'another Chinese subject',
      ['北京市潜水俱乐部安全管理办法正式实施', ZH_LEAD],
      ['上海市潜水俱乐部安全管理办法正式实施', ZH_SECOND],
    ],
    ['the other direction', ['从青岛到大连的轮渡时刻表和票价'], ['从大连到青岛的轮渡时刻表和票价']],
    ['a translation', [HEADLINE, LEAD], [HEADLINE, ZH_LEAD]],
    ['a reply', [HEADLINE, LEAD], [`Re: ${HEADLINE}`, LEAD]],
    [
      'a shared quotation',
      [HEADLINE, `${QUOTE} she said.`],
      ['Why diving is booming in rural Scotland', `${QUOTE} she said.`],
    ],
    [
      'a quotation in straight marks',
      [HEADLINE, QUOTE.replace(/[“”]/g, '"')],
      ['Why diving is booming in rural Scotland', QUOTE.replace(/[“”]/g, '"')],
    ],
    ['a Chinese quotation', [ZH_HEADLINE, `村长说：“${ZH_LEAD}”`], ['潜水旅游为何在山区走红', `他表示：“${ZH_LEAD}”`]],
    [
      'one sentence amid their own',
      [HEADLINE, `${LEAD} ${SECOND}`],
      ['Why diving is booming in rural Scotland', `${FOURTH} ${SECOND}`],
    ],
    [
      "a company's description",
      ['Aqualine Group share price and latest results', ABOUT],
      ['Aqualine Group opens a second factory in Fife', ABOUT],
    ],
  ])('%s', (_, a, b) => {
    expect(groupsOf(onTwoSites(a, b), { query: 'quarry diving 潜水' })).toEqual([[0], [1]]);
    expect(groupsOf(onTwoSites(b, a))).toEqual([[0], [1]]);
  });

  it('gives the words of the query little weight', () => {
    const rows = onTwoSites([HEADLINE, LEAD], [HEADLINE, THIRD]);
    expect(groupsOf(rows, { query: HEADLINE })).toHaveLength(2);
    expect(groupsOf(rows, { query: 'site:aberfoyle.example -flooded -quarry -freshwater -school' })).toHaveLength(1);
  });

  it.each([
    'https://www.reddit.com/r/diving/comments/1abc2/quarry/',
    'https://news.ycombinator.com/item?id=4829135',
    'https://forum.divers.example/quarry-reopens',
    'https://divers.example/threads/quarry-reopens.4829/',
    'https://divers.example/t/quarry-reopens/4829',
    'https://divers.example/viewtopic.php?t=4829',
    'https://www.v2ex.com/t/482913',
  ])('a thread about the article at %s', (url) => {
    expect(
      groupsOf([
        [A, HEADLINE, LEAD],
        [url, HEADLINE, LEAD],
      ]),
    ).toHaveLength(2);
  });

  it('one product in two shops', () => {
    const rows: Row[] = ['reef', 'deep'].map((shop) => [`https://${shop}.example/products/mask`, 'Aqua mask', LEAD]);
    expect(groupsOf(rows)).toHaveLength(2);
  });
});
