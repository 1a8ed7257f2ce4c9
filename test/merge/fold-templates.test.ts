import { describe, expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import {
  A,
  B,
  groupsOf,
  HEADLINE,
  hitsOf,
  LEAD,
  type Row,
  SECOND,
  THIRD,
  ZH_HEADLINE,
  ZH_LEAD,
  ZH_SECOND,
} from './helpers.js';

const pair = (a: Row, b: Row) => groupsOf([a, b]).length;

describe('a title that writers arrive at separately', () => {
  it.each([
    ['a question', '感冒以后去矿坑潜水会耳鸣吗？', ZH_LEAD, ZH_SECOND],
    ['a comparison', '干式潜水服和湿式潜水服的区别', ZH_LEAD, ZH_SECOND],
    ['a notice', '关于加强汛期水库矿坑安全巡查值守的通知', ZH_LEAD, ZH_SECOND],
    ['a set essay', '难忘的海边潜水经历五年级作文', ZH_LEAD, ZH_SECOND],
    ['an error message', 'ValueError: dive profile samples contain negative depth readings', LEAD, THIRD],
    ['a Chinese name', '青岛崂山矿坑潜水训练基地', ZH_LEAD, ZH_SECOND],
    ['a directory', 'Aberfoyle, Stirlingshire lochside holiday cottages for rent', LEAD, THIRD],
    ['a fixture', 'Stirling Rovers vs Callander Thistle: prediction, team news, odds', LEAD, THIRD],
  ])('%s folds only with its text', (_, title, text, otherText) => {
    expect(pair([A, title, text], [B, title, otherText])).toBe(2);
    expect(pair([A, title, text], [B, title, text])).toBe(1);
  });

  it('a letterhead on two files', () => {
    const title = 'Harbour Authority, Granite House, Shore Road, Oban, Argyll';
    expect(pair([`${A}.pdf`, title, LEAD], [`${B}.pdf`, title, THIRD])).toBe(2);
  });

  it("a product's name in two shops", () => {
    const title = 'Aqualine Reef Titanium Wireless Dive Computer Graphite';
    expect(pair([A, title, 'Buy online, with free delivery.'], [B, title, 'Tested to ninety metres.'])).toBe(2);
  });

  it("a site's regular heading", () => {
    const title = '港务局召开例行新闻发布会';
    expect(
      pair(['https://port.example/n/50011', title, ZH_LEAD], ['https://port.example/n/51887', title, ZH_SECOND]),
    ).toBe(2);
  });
});

describe('one text around other facts stays apart', () => {
  it('another name in the title', () => {
    const text = `${LEAD} ${SECOND}`;
    expect(pair([A, HEADLINE, text], [B, HEADLINE.replace('Aberfoyle', 'Ballachulish'), text])).toBe(2);
  });

  it.each([
    ['2.15', '3.40'],
    ['1,420', '2,375'],
  ])('the figures %s and %s', (one, other) => {
    const text = (figure: string) => `A day ticket costs ${figure} crowns this season. ${LEAD}`;
    expect(pair([A, HEADLINE, text(one)], [B, HEADLINE, text(other)])).toBe(2);
  });

  it('but not the time at which each site printed it', () => {
    const text = (time: string) => `News desk 2026-05-03 ${time} staff report. ${LEAD}`;
    expect(pair([A, HEADLINE, text('08:15:00')], [B, HEADLINE, text('19:42:31')])).toBe(1);
  });

  it('the next instalment of a column', () => {
    const at = (day: string): Row => [`https://port.example/daily/t${day}.shtml`, ZH_HEADLINE, ZH_LEAD];
    expect(pair(at('20260503_11567'), at('20260510_11594'))).toBe(2);
  });

  it.each(['master', 'next', '2.x'])('the version %s of a manual', (version) => {
    const at = (name: string): Row => [`https://divelog.example/docs/${name}/importing`, 'Importing dive logs', LEAD];
    expect(pair(at('stable'), at(version))).toBe(2);
  });

  it("a company's closing paragraph", () => {
    const about = `About Aqualine Group: ${LEAD} ${SECOND}`;
    expect(
      pair(
        [A, 'Aqualine Group names a new finance chief', about],
        [B, 'Aqualine Group buys its oldest Danish rival', about],
      ),
    ).toBe(2);
  });

  it('a statement that two reports repeat', () => {
    const statement =
      'The coastguard said that nobody should enter the water until the swell has dropped and the warning is lifted.';
    const a: Row = [A, 'Schools close early across the western isles', `${statement} Pupils went home`];
    expect(pair(a, [B, 'Ferry sailings are cancelled for two days', `No boats run. ${statement}`])).toBe(2);
  });

  it("a theme's sample page on two sites", () => {
    expect(pair(['https://ana.example/about', 'About', LEAD], ['https://ben.example/about', 'About', LEAD])).toBe(2);
  });
});

describe('one item under two addresses', () => {
  it.each([
    [
      'https://finance.sina.com.cn/roll/2026-05-03/doc-inabcdef1234567.shtml',
      'https://finance.sina.cn/2026-05-03/detail-inabcdef1234567.d.html',
    ],
    ['https://www.163.com/dy/article/KA12BC3D0519DDQ2.html', 'https://c.m.163.com/news/a/KA12BC3D0519DDQ2.html'],
    ['https://www.sohu.com/a/812345678_1211', 'https://m.sohu.com/a/812345678_1211/?_trans_=3'],
    ['https://news.qq.com/rain/a/20260503A01XYZ00', 'https://view.inews.qq.com/a/20260503A01XYZ00'],
  ])('%s', (one, other) => {
    expect(pair([one, '矿坑潜水_旅游_山村'], [other, '矿坑潜水_手机版'])).toBe(1);
  });

  it("a post on a platform and on its publication's own domain", () => {
    const at = (site: string, id: string): Row => [`https://${site}/cold-water-${id}`, 'Cold water'];
    expect(pair(at('posts.example/@ana', '7c1e90ab34df'), at('deep.example', '7c1e90ab34df'))).toBe(1);
    expect(pair(at('posts.example/@ana', '482913'), at('deep.example', '482913'))).toBe(2);
  });

  it('a video on a front end, if its title agrees', () => {
    const video: Row = ['https://www.youtube.com/watch?v=Qr7_dive-01', 'Quarry descent'];
    const frontEnd = 'https://tube.example/watch?v=Qr7_dive-01';
    expect(pair(video, [frontEnd, 'Quarry descent - Invidious'])).toBe(1);
    expect(pair(video, [frontEnd, 'Steel wristwatch'])).toBe(2);
  });

  it('is not shown under the title of an error page', () => {
    const [result] = merge(
      hitsOf([
        [A, '403 Forbidden'],
        [A, HEADLINE],
      ]),
    );
    expect(result.title).toBe(HEADLINE);
  });
});
