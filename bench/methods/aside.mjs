// Scores a method on the half of the articles that its thresholds were not fitted on.
import { countWords } from '../../dist/dedup/page-tokens.js';
import { characterTokens } from '../../dist/text/tokens.js';
import { pageOf, readRecords } from '../dedup/articles.mjs';
import { runDedup } from '../dedup/command.mjs';
import { randomFrom } from '../dedup/reprints.mjs';
import { fixed, scoreReprints, sharesGroup } from '../dedup/scores.mjs';
import { editWords, putAside, relatedPairs } from './copies.mjs';

const MIN_WORDS = 50;

const recordOf = (id, { title, paragraphs }) => ({ id, title, text: paragraphs.join('\n\n') });

function readHalf(name) {
  const pages = readRecords(name)
    .filter(({ text }) => countWords(characterTokens(text)) >= MIN_WORDS)
    .map(pageOf);
  const related = relatedPairs(pages);
  const aside = putAside(pages, related);
  return {
    pages: pages.map((page, at) => ({ ...page, id: `${name}:${at}` })).filter((_, at) => aside.has(at)),
    pairs: related
      .filter(({ a }) => aside.has(a))
      .map(({ a, b, kind }) => ({ a: `${name}:${a}`, b: `${name}:${b}`, kind })),
  };
}

function withEditedWords({ pages, pairs }) {
  const copies = new Set(pairs.filter(({ kind }) => kind !== 'different').map(({ b }) => b));
  const random = randomFrom(4);
  return pages
    .filter(({ id }) => !copies.has(id))
    .flatMap((page, at, all) => {
      const paragraphs = editWords(page.paragraphs, all.at(at - 1).paragraphs, random);
      return [recordOf(page.id, page), recordOf(`${page.id}+words`, { ...page, paragraphs })];
    });
}

export function halfPutAside() {
  const halves = ['news-en.jsonl', 'articles-zh.jsonl'].map(readHalf);
  const pairs = halves.flatMap((half) => half.pairs);
  const ofKind = (wanted) => pairs.filter(({ kind }) => kind === wanted);
  const mayJoin = new Set(pairs.filter(({ kind }) => kind !== 'different').map(({ a, b }) => [a, b].sort().join()));
  const edited = withEditedWords(halves[0]);
  return {
    columns: [
      `Whole reprints of ${ofKind('whole').length}`,
      `Partial reprints of ${ofKind('partial').length}`,
      `Unlabelled pairs of ${ofKind('unsure').length}`,
      `Wrong joins (${ofKind('different').length} look-alikes)`,
      `Edited words, ${edited.length / 2} texts`,
    ],
    score(method) {
      const groupsOf = (records) => runDedup(records, ['--method', method]).groups;
      const groups = halves.flatMap(({ pages }) => groupsOf(pages.map((page) => recordOf(page.id, page))));
      const joined = groups.flatMap((ids) => ids.flatMap((a, at) => ids.slice(0, at).map((b) => [a, b].sort().join())));
      const { precision, recall } = scoreReprints(groupsOf(edited), edited.length / 2);
      return [
        ...['whole', 'partial', 'unsure'].map((kind) => ofKind(kind).filter(sharesGroup(groups)).length),
        joined.filter((pair) => !mayJoin.has(pair)).length,
        `${fixed(precision)} / ${fixed(recall)}`,
      ];
    },
  };
}
