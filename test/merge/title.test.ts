import { describe, expect, it } from 'vitest';
import { readTitle } from '../../src/merge/title.js';

describe('readTitle', () => {
  it.each([
    ['Slate - Wikipedia', 'Slate'],
    ['Masks | Dive Shop', 'Masks'],
    ['How a quarry fills with water – Geology – The Herald', 'How a quarry fills with water'],
    ['Flooded quarry reopens : r/diving', 'Flooded quarry reopens'],
    ['3. [PDF] Cold water and you', '[PDF] Cold water and you'],
    ['潜水装备保养_新浪博客', '潜水装备保养'],
    ['用Java读取潜水日志-CSDN博客', '用Java读取潜水日志'],
    ['潜水日志与Java-CSDN博客', '潜水日志与Java'],
    ['潜水装备保养—小河的专栏', '潜水装备保养'],
    ['【干货】潜水装备保养要点（组图）_旅游频道_海岛网', '潜水装备保养要点'],
  ])('finds the topic of %s', (title, topic) => {
    expect(readTitle(title, 'dive-shop').topic).toBe(topic);
  });

  it.each([
    'C++ - std::map',
    'Sorted containers in C++ - std::map',
    'COVID-19',
    'COVID-19疫苗接种指南',
    'What size_t is for',
    'A long dive in a cold quarry - Part 2',
    '2019-2020年潜水事故统计',
    '北京-上海',
    'Wait... what?',
  ])('leaves %s whole', (title) => {
    expect(readTitle(title)).toMatchObject({ topic: title, isCut: false });
  });

  it('knows a cut topic from a cut source', () => {
    expect(readTitle('Flooded quarry reopens as ... - Herald')).toMatchObject({
      topic: 'Flooded quarry reopens as',
      isCut: true,
    });
    expect(readTitle('Flooded quarry reopens today - The Her…')).toMatchObject({
      topic: 'Flooded quarry reopens today',
      isCut: false,
    });
  });
});
