import { describe, expect, it } from 'vitest';
import {
  A,
  B,
  C,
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

describe('on one site', () => {
  it('a description that every page has folds nothing', () => {
    const titles = [HEADLINE, OTHER_HEADLINE, 'Aberfoyle quarry closes its diving school', 'Contact'];
    const rows: Row[] = titles.map((title, at) => [`https://herald.example/${'wxyz'[at]}`, title, `${LEAD} ${SECOND}`]);
    expect(groupsOf(rows)).toHaveLength(4);
  });

  it('that description folds nothing with another site either', () => {
    const text = `${LEAD} ${SECOND}`;
    const copy: Row[] = [
      [A, HEADLINE, text],
      [B, OTHER_HEADLINE, text],
    ];
    expect(groupsOf(copy)).toHaveLength(1);
    expect(groupsOf([...copy, ['https://herald.example/contact', 'Write to the editor', text]])).toHaveLength(3);
  });

  it("chapters under their book's title stay apart", () => {
    const rows: Row[] = ['book', 'book/gear/valves'].map((path) => [
      `https://press.example/${path}`,
      'Cold Quarry Diving Handbook',
      LEAD,
    ]);
    expect(groupsOf(rows)).toHaveLength(2);
  });

  it('an article that is filed twice folds', () => {
    const rows: Row[] = ['local/482913', 'sport/771204'].map((path) => [
      `https://herald.example/${path}`,
      HEADLINE,
      LEAD,
    ]);
    expect(groupsOf(rows)).toHaveLength(1);
  });

  it('a column that keeps its title does not', () => {
    expect(
      groupsOf([
        ['https://herald.example/c/482913', HEADLINE, LEAD],
        ['https://herald.example/c/771204', HEADLINE, THIRD],
      ]),
    ).toHaveLength(2);
  });
});

describe('a link that hides its target', () => {
  const HIDDEN = 'https://www.baidu.com/link?url=';

  it('folds by its text', () => {
    expect(
      groupsOf([
        [`${HIDDEN}a`, ZH_HEADLINE, ZH_LEAD],
        ['/link?url=b', ZH_HEADLINE],
        [A, ZH_HEADLINE],
      ]),
    ).toHaveLength(1);
  });

  it('folds under a short title that names its site', () => {
    expect(
      groupsOf([
        [`${HIDDEN}a`, '潜水_百度百科', ZH_LEAD],
        ['https://baike.baidu.com/item/潜水', '潜水_百度百科', ZH_SECOND],
      ]),
    ).toHaveLength(1);
  });

  it.each(['潜水', '潜水安全吗_百度知道'])('does not fold under the title %s alone', (title) => {
    expect(
      groupsOf([
        [`${HIDDEN}a`, title, ZH_LEAD],
        [`${HIDDEN}b`, title, ZH_SECOND],
      ]),
    ).toHaveLength(2);
  });

  it("does not fold by a site's description", () => {
    expect(
      groupsOf([
        [`${HIDDEN}a`, `${ZH_HEADLINE}_海岛网`, ZH_LEAD],
        [`${HIDDEN}b`, '潜水装备保养的六个要点_海岛网', ZH_LEAD],
      ]),
    ).toHaveLength(2);
  });
});

describe('a chain never puts its two ends in one result', () => {
  const endsAreApart = (rows: Row[]) => {
    const groups = groupsOf(rows);
    expect(groups).toHaveLength(2);
    expect(groups.some((group) => group.includes(0) && group.includes(2))).toBe(false);
  };

  it('through a cut title', () => {
    endsAreApart([
      [A, `${HEADLINE} for children`, LEAD],
      [B, `${HEADLINE} for ...`],
      [C, `${HEADLINE} for veterans`, THIRD],
    ]);
  });

  it('through a title without a year', () => {
    endsAreApart([
      [A, `${HEADLINE} 2025`, LEAD],
      [B, HEADLINE, LEAD],
      [C, `${HEADLINE} 2026`, LEAD],
    ]);
  });

  it('through a title on one side and a snippet on the other', () => {
    endsAreApart([
      [A, HEADLINE, FOURTH],
      [B, HEADLINE, `${LEAD} ${SECOND}`],
      [C, OTHER_HEADLINE, `${LEAD} ${SECOND}`],
    ]);
  });

  it('through an address without a locale', () => {
    const at = (path: string) => `https://dive.example/${path}`;
    endsAreApart([
      [at('a/482913?id=1'), HEADLINE],
      [at('a/482913'), HEADLINE],
      [at('a/482913?id=2'), HEADLINE],
    ]);
  });
});
