import { describe, expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { A, B, groupsIn, groupsOf, hitsOf, LEAD, SECOND, THIRD } from './helpers.js';

const PAPER = 'Sediment transport in flooded slate quarries';
const paper = (url, doi?, more = {}) => ({ url: `https://${url}`, title: PAPER, doi, ...more });

describe('a paper', () => {
  it('from four catalogues and arXiv is one result, with the facts of all', () => {
    const pdf = { label: 'PDF', value: 'arXiv', url: 'https://arxiv.org/pdf/2403.01234' };
    const cited = (value) => ({ label: 'Citations', value });
    const results = merge([
      paper('doi.org/10.1000/silt', '10.1000/silt', { title: 'Silt', facts: [cited('12')] }),
      paper('doi.org/10.48550/arXiv.2403.01234', undefined, { title: 'One' }),
      paper('europepmc.org/article/MED/41', '10.1000/SILT', { title: 'Two', facts: [cited('9')] }),
      paper('www.semanticscholar.org/paper/ab12', undefined, { title: 'Three', facts: [pdf] }),
      paper('arxiv.org/abs/2403.01234v2', '10.1000/silt'),
    ]);
    expect(results).toMatchObject([{ doi: '10.1000/silt', facts: [cited('12'), pdf] }]);
  });

  it('is one under its arXiv id and its DOI, and arXiv leads', () => {
    const hits = [
      paper('doi.org/10.48550/arXiv.2403.01234', undefined, { title: 'Silt' }),
      paper('arxiv.org/abs/2403.01234'),
    ];
    expect(merge(hits)).toMatchObject([{ url: hits[1].url }]);
  });

  it.each([
    ['two journals', '10.1000/a', '10.2000/b', 2],
    ['two preprints', '10.48550/arxiv.2403.01234', '10.48550/arxiv.2403.09999', 2],
    ['a preprint and a journal', '10.48550/arxiv.2403.01234', '10.2000/b', 1],
  ])('with the DOIs of %s', (_, one, other, count) => {
    const results = merge([one, other].map((doi) => paper(`doi.org/${doi}`, doi, { snippet: LEAD })));
    expect(results.map(({ similarTo }) => similarTo)).toEqual(Array(count).fill(undefined));
  });

  it('is not joined by what is no DOI', () => {
    expect(
      merge([paper('a.example/1', 'n/a', { title: 'Silt' }), paper('b.example/2', 'n/a', { title: 'Kelp' })]),
    ).toHaveLength(2);
  });

  it("folds by its title on scholarly hosts, even where the words are the query's", () => {
    const on = (one, other) => merge([paper(one), paper(other)], { query: PAPER }).length;
    expect(on('www.researchgate.net/publication/1234567_Sediment', 'journals.example/article/view/55')).toBe(1);
    expect(on('a.example/1', 'b.example/2')).toBe(2);
  });
});

describe('a video', () => {
  const video = (url, durationSeconds, author?) => ({
    url,
    title: 'A night dive in the quarry',
    video: { durationSeconds, ...(author && { author }) },
  });

  it('on two platforms folds by its title and length', () => {
    expect(merge([video(A, 614), video(B, 615, 'Ann')])).toMatchObject([
      { video: { durationSeconds: 614, author: 'Ann' } },
    ]);
    expect(merge([video(A, 614), video(B, 95)])).toHaveLength(2);
  });

  it('is one on all the servers of PeerTube', () => {
    const path = '/videos/watch/9c9de5e8-0a1e-484a-b099-e80766180a6d';
    expect(merge([video(`https://a.example${path}`), video(`https://b.example${path}`)])).toHaveLength(1);
  });
});

it.each([
  ['https://search.brave.com/go/v1#aaa', 'https://search.brave.com/go/v1#bbb', 2],
  ['https://jobs.example/board#jobId=123', 'https://jobs.example/board#jobId=456', 2],
  ['https://jobs.example/board', 'https://jobs.example/board#pay', 1],
  ['https://jobs.example/terms.pdf#page=2', 'https://jobs.example/terms.pdf#page=3', 1],
])('the fragments of %s and %s', (one, other, count) => {
  expect(
    groupsOf([
      [one, 'Baker, night shift', LEAD],
      [other, 'Driver, weekends', THIRD],
    ]),
  ).toHaveLength(count);
});

it('a post is one with and without the parameters of a shared link', () => {
  const url = 'https://ann.letters.example/p/why-tide-tables-lie';
  const rows = [
    [`${url}?r=2abcd3&triedRedirect=true`, 'Why tide tables lie', LEAD],
    [url, 'Why tide tables lie', THIRD],
  ];
  expect(merge(hitsOf(rows))).toMatchObject([{ url }]);
});

it.each([' - GitHub', ' · Issue #4412 · acme/pump', ' #4412'])('an issue titled "…%s" leads its copy', (suffix) => {
  const [title, snippet] = ['Pump hangs forever when a valve reports itself', `${LEAD} ${SECOND}`];
  const hits = [
    { url: 'https://issuehub.example/acme/pump/issues/4412', title: `${title} - IssueHub`, snippet },
    { url: 'https://github.com/acme/pump/issues/4412', title: title + suffix, snippet },
  ];
  const results = merge(hits);
  expect([groupsIn(results), results[0].url]).toEqual([[[0, 1]], hits[1].url]);
});
