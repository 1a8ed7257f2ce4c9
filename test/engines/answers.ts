import * as pages from '../helpers/engine-pages.js';

type Hit = { url: string; title: string; snippet: string };

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const json = (build: (hits: Hit[]) => unknown) => (hits: Hit[]) => JSON.stringify(build(hits));
const entry = ({ url, title, snippet }: Hit) =>
  `<entry><title>${escaped(title)}</title><link href="${escaped(url)}"/><summary>${escaped(snippet)}</summary></entry>`;

/** For each built-in engine, a response in its format that holds the given hits, or says that there are none. */
export const answerOf: Record<string, (hits: Hit[]) => string> = {
  duckduckgo: (hits) => pages.duckduckgoPage(hits, { s: '10', vqd: '4-1' }),
  bing: pages.bingPage,
  yahoo: pages.yahooPage,
  brave: pages.bravePage,
  mojeek: pages.mojeekPage,
  baidu: pages.baiduPage,
  sogou: pages.sogouPage,
  so360: pages.so360Page,
  wikipedia: json((hits) => ({
    query: { search: hits.map(({ title, snippet }) => ({ title, snippet: escaped(snippet) })) },
  })),
  hackernews: json((hits) => ({
    hits: hits.map(({ url, title, snippet }) => ({ url, title, story_text: escaped(snippet) })),
  })),
  stackexchange: json((hits) => ({
    items: hits.map(({ url, title, snippet }) => ({ link: url, title: escaped(title), body: escaped(snippet) })),
  })),
  github: json((hits) => ({
    items: hits.map(({ url, title, snippet }) => ({ html_url: url, full_name: title, description: snippet })),
  })),
  arxiv: (hits) => `<?xml version="1.0"?><feed>${hits.map(entry).join('')}</feed>`,
  'brave-api': json((hits) => ({
    type: 'search',
    web: hits[0] && { results: hits.map(({ url, title, snippet }) => ({ url, title, description: escaped(snippet) })) },
  })),
  searxng: json((hits) => ({ results: hits.map(({ url, title, snippet }) => ({ url, title, content: snippet })) })),
  serper: json((hits) => ({ organic: hits.map(({ url, title, snippet }) => ({ link: url, title, snippet })) })),
};

export const HITS: Hit[] = [
  {
    url: 'https://tea.example/brew?a=1&b=%26',
    title: 'Green tea & vector<int>',
    snippet: 'Use <b> at 80 °C & "wait".',
  },
  { url: 'http://cha.example/绿茶', title: '绿茶的泡法', snippet: '水温八十度。' },
  { url: 'https://tea.example/Bare', title: 'No snippet', snippet: '' },
];
