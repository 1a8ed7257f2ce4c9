import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { offTopicReason } from '../../src/engines/read/off-topic.js';
import { hasShared, sharedPath } from '../helpers/shared.js';
import { answerOf, listEngines, parse } from './support.js';

const pageAbout = (title, host = 'a.example') =>
  Array.from({ length: 10 }, (_, id) => ({ url: `https://${host}/${id}`, title, snippet: '' }));

test.each([
  ['javascirpt tutorail', 'JavaScript Tutorial'],
  ['baking cookies quickly', 'Bake a cookie, quick'],
  ['database optimisation', 'Database optimization'],
  ['creme brulee recipe', 'Crème brûlée'],
  ['weather nyc', 'New York City weather'],
  ['teashop official website login', 'Teashop'],
  ['green tea site:a.example -coffee filetype:pdf', 'Green tea'],
  ['site:a.example', 'Anything'],
  ['tomatoes OR potatoes', 'Potatoes'],
  ['绿茶的功效与作用是什么', '綠茶有哪些功效'],
  ['哔哩哔哩 官网', '哔哩哔哩'],
  ['油管', 'YouTube'],
  ['python 教程', 'Python tutorial'],
  ['AI技术实力', '中美 AI 的技术与实力'],
  ['서울 날씨 예보', '서울날씨 예보'],
])('"%s" is answered by "%s"', (query, title) => {
  expect(offTopicReason(query, pageAbout(title))).toBeUndefined();
});

test('a word can stand in the address alone', () => {
  expect(offTopicReason('tao bao wang', pageAbout('淘宝', 'taobaowang.example'))).toBeUndefined();
});

test.each([
  ['rust async runtime', 'Rust, the survival game', 'first_word_only'],
  ['green tea caffeine site:a.example', 'Green is a colour', 'first_word_only'],
  ['北京天气预报查询', '北京市_百科', 'first_word_only'],
  ['雅安 旅游 攻略 美食', '雅安市人民政府', 'first_word_only'],
  ['green tea', 'Sign in to your account', 'other_query'],
  ['红黑树', '中华人民共和国', 'other_query'],
  ['绿茶 功效', '中华人民共和国', 'other_query'],
  ['服务机器人应用场景', 'Coffee Company', 'other_query'],
])('"%s" is not answered by "%s"', (query, title, reason) => {
  expect(offTopicReason(query, pageAbout(title))?.reason).toBe(reason);
});

test('a few hits are not judged', () => {
  expect(offTopicReason('green tea', pageAbout('Sign in').slice(0, 3))).toBeUndefined();
});

describe.skipIf(!hasShared('lists'))('real lists', () => {
  test('no page of ten Bing hits trips the guard', () => {
    const lists = ['en', 'zh'].flatMap((name) =>
      readFileSync(sharedPath(`lists/${name}.jsonl`), 'utf8')
        .trim()
        .split('\n'),
    );
    const pages = lists.flatMap((line) => {
      const { query, results } = JSON.parse(line);
      const hits = results.filter(({ engine }) => engine === 'bing');
      return hits.map((_, at) => ({ query, hits: hits.slice(at, at + 10) }));
    });
    expect(pages.length).toBeGreaterThan(900);
    expect(pages.filter(({ query, hits }) => offTopicReason(query, hits)).map(({ query }) => query)).toEqual([]);
  });

  test("no engine's first page in another language trips it", () => {
    const lines = readFileSync(sharedPath('lists/world.jsonl'), 'utf8').trim().split('\n');
    const pages = lines.flatMap((line) => {
      const { query, results } = JSON.parse(line);
      const hits = results.map((hit) => ({ ...hit, snippet: hit.snippet ?? '' }));
      const names = [...new Set(hits.map(({ engine }) => engine))];
      return names.map((name) => ({ query, hits: hits.filter(({ engine }) => engine === name).slice(0, 10) }));
    });
    expect(pages.length).toBeGreaterThan(30);
    expect(pages.filter(({ query, hits }) => offTopicReason(query, hits)).map(({ query }) => query)).toEqual([]);
  });
});

const hitsTitled = (...titles) => titles.map((title, id) => ({ url: `https://a.example/${id}`, title, snippet: '' }));

test.each([
  ['ช่วยบอกวิธีปลูกมะม่วงในกระถาง', 'ราคาตั๋วเครื่องบินไปญี่ปุ่น', ['ปลูกมะม่วง', 'มะม่วงกระถาง', 'การปลูกมะม่วง', 'ดูแลมะม่วง']],
  ['된장국만드는방법좀', '제주도항공권가격비교', ['된장국 만드는 법', '시금치 된장국', '된장국 레시피', '배추 된장국']],
  ['طَرِيقَة الخُبْز', 'weather forecast', ['طريقة الخبز', 'الخبز في البيت', 'أسهل طريقة', 'الخبز العربي']],
  ['furu trebehandling', 'billige flybilletter', ['Furu', 'Behandling av furu', 'Olje på furu', 'Furu inne']],
])('%s is answered by a page that does not answer %s', (query, other, titles) => {
  expect(offTopicReason(query, hitsTitled(...titles))).toBeUndefined();
  expect(offTopicReason(other, hitsTitled(...titles))?.reason).toBe('other_query');
});

const scraped = listEngines.filter(
  ({ name, categories }) => categories[0] === 'general' && answerOf(name, [])[0] === '<',
);

describe.each(scraped)('$name', ({ name, index }) => {
  const statusFor = (query, title) => parse(name, answerOf(name, pageAbout(title)), {}, query).status;

  test('hides a page for the first word only', () => {
    expect(statusFor('silver teapot polishing paste', 'Silver, the element')).toBe('off-topic');
    expect(statusFor('silver', 'Silver, the element')).toBe('ok');
    expect(statusFor('silver teapot polishing paste', 'Polish a silver teapot')).toBe('ok');
  });

  test("judges a page in another script, or without one word, only if it is from Bing's index", () => {
    const expected = index === 'bing' ? 'off-topic' : 'ok';
    expect(statusFor('python machine learning', 'Python 机器学习入门')).toBe(expected);
    expect(statusFor('python lessons', 'Python tutorial')).toBe(expected);
    expect(statusFor('绿茶 功效', 'Benefits of green tea')).toBe(expected);
  });
});
