// Real articles under made edits. The sites' headers and footers are made up too.
import { mix32 } from '../../dist/text/hash.js';

export function randomFrom(seed) {
  let draws = seed * 2 ** 28;
  return () => mix32(++draws) / 2 ** 32;
}

const SITES = {
  en: [
    [
      'Home | World | Business | Sport | Opinion | Weather',
      'Get the morning briefing in your inbox. You can leave the list at any time, and we never pass on your address.',
    ],
    [
      'This story first appeared with one of our partners and is printed here with their consent.',
      'Have a tip for the newsroom? Write to the desk. Comments are read before they appear, so please keep them civil. All rights reserved.',
    ],
    [
      'Breaking news, analysis and video from around the region. Updated every hour.',
      'Independent reporting costs money. If you value this work, become a member today for the price of a coffee a month.',
    ],
  ],
  zh: [
    [
      '首页 | 新闻 | 财经 | 科技 | 体育 | 评论',
      '本文仅代表作者个人观点，不构成任何投资建议。如有版权问题，请联系本站编辑部处理。',
    ],
    [
      '本文经合作媒体授权转载，内容略有删节。',
      '欢迎关注我们的公众号，每天推送行业深度报道。未经许可，不得转载或建立镜像。',
    ],
    [
      '当前位置：资讯中心，行业动态，正文。',
      '责任编辑整理发布。读者如有线索，欢迎来信；评论经审核后显示，请文明发言。',
    ],
  ],
};
const WORD = /\p{Script=Han}{2}|[A-Za-z]+/gu;
const CHANGED_WORDS = 0.05;
const CUT = { min: 0.1, max: 0.3 };

/** Functions from paragraphs to paragraphs. `site` picks a header and footer. */
export function editsFor(language, random) {
  const below = (limit) => Math.floor(random() * limit);
  const dress = (paragraphs, site) => {
    const [header, footer] = SITES[language][site % SITES[language].length];
    return [header, ...paragraphs, footer];
  };
  const cut = (paragraphs) => {
    const text = paragraphs.join('\n');
    return text.slice(0, text.length * (1 - CUT.min - random() * (CUT.max - CUT.min))).split('\n');
  };
  const move = (paragraphs) => {
    const moved = [...paragraphs];
    for (let count = 0; count < 2; count++)
      moved.splice(below(moved.length), 0, ...moved.splice(below(moved.length), 1));
    return moved;
  };
  const reword = (paragraphs) => {
    const words = paragraphs.join(' ').match(WORD);
    const change = (word) => (random() < CHANGED_WORDS ? words[below(words.length)] : word);
    return paragraphs.map((paragraph) => paragraph.replace(WORD, change));
  };
  return {
    'header and footer': dress,
    'cut ending': cut,
    'moved paragraphs': move,
    'changed words': reword,
    'all four': (paragraphs, site) => dress(reword(move(cut(paragraphs))), site),
  };
}

/** Each article, and one reprint of it. Where the edit adds a site's header, the original has another site's. */
export function withReprints(articles, language) {
  const edits = Object.entries(editsFor(language, randomFrom(1)));
  const [[, dress]] = edits;
  return articles.flatMap(({ title, paragraphs }, at) => {
    const [name, edit] = edits[at % edits.length];
    const original = edit === dress ? dress(paragraphs, at + 1) : paragraphs;
    return [
      { id: `${at}`, title, text: original.join('\n\n') },
      { id: `${at}+${name}`, title, text: edit(paragraphs, at).join('\n\n') },
    ];
  });
}

const HEADLINE_WORDS = 8;

/** Gives each article of `withReprints` and its reprint two different runs of the article's words as headlines. */
export function retitled(records) {
  return records.map((record, at) => {
    const words = records[at - (at % 2)].text.match(WORD) ?? [];
    const start = (at % 2 ? 6 : 4) * HEADLINE_WORDS;
    return { ...record, title: words.slice(start, start + HEADLINE_WORDS).join(' ') };
  });
}
