import { type Quality, weightsBlock } from '../../overlap/quality.js';
import { bothEmpty, pairIn, type Study } from '../../overlap/study.js';
import type { Comparison } from '../../overlap/types.js';
import { type Cell, toCsv } from '../../text/csv.js';
import { qualityNotes, qualityRows } from '../../web/compare/quality.js';
import { wordsFor } from '../../web/compare/words.js';
import { printableLines, table } from '../terminal.js';

const MAX_SETS_SHOWN = 15;
const PAIR_COLUMNS = ['shared', 'jaccard', 'rbo', 'url_shared', 'url_jaccard', 'url_rbo'];
const CSV_HEADER = ['query', 'a', 'b', ...PAIR_COLUMNS, 'a_count', 'b_count', 'a_unique', 'b_unique', 'failed'];

function engineRows({ engines, byUrl }: Study): string[][] {
  return engines.map(({ name, queries, count, unique }, at) => {
    const equal = byUrl.engines[at];
    return [name, `${queries}`, `${count} (${equal?.count})`, `${unique} (${equal?.unique})`];
  });
}

function pairRows({ pairs, byUrl }: Study): string[][] {
  return pairs.map((pair) => {
    const equal = pairIn(byUrl.pairs, pair.a, pair.b);
    const both = (key: 'shared' | 'jaccard' | 'rbo', digits: number) =>
      `${pair[key].toFixed(digits)} (${equal?.[key].toFixed(digits)})`;
    return [`${pair.a} + ${pair.b}`, `${pair.queries}`, both('shared', 0), both('jaccard', 3), both('rbo', 3)];
  });
}

function setRows({ sets }: Study): string[][] {
  const rows = sets.slice(0, MAX_SETS_SHOWN).map(({ engines, count }) => [engines.join(' + '), `${count}`]);
  const rest = sets.slice(MAX_SETS_SHOWN);
  if (rest.length === 0) return rows;
  return [...rows, [`${rest.length} smaller sets`, `${rest.reduce((sum, { count }) => sum + count, 0)}`]];
}

export function qualityText(quality: Quality): string {
  const words = wordsFor({ locale: 'en' });
  const { scope, verdict } = qualityNotes(words, quality);
  const rows = qualityRows(words, quality).map(({ label, queries, ndcg10, interval, weight }) => [
    label,
    `${queries}`,
    ndcg10.toFixed(3),
    interval.map((end) => end.toFixed(3)).join(' to '),
    weight?.toFixed(2) ?? '',
  ]);
  const figures = table([['list', 'queries', 'nDCG@10', '90% interval', 'weight'], ...rows]);
  const block = quality.verdict === 'fitted' ? [weightsBlock(quality)] : [];
  return printableLines([scope, figures, verdict.join('\n'), ...block].join('\n\n'));
}

export function asTable(study: Study): string {
  const { compared, queries, total, byUrl, failed, skipped } = study;
  const failures = failed.map(({ name, queries, status, message }) => [name, `${queries}`, status, message ?? '']);
  const tables = [
    [['engine', 'queries', 'results', 'found alone'], ...engineRows(study)],
    [['pair', 'queries', 'shared', 'mean Jaccard', 'mean RBO'], ...pairRows(study)],
    [['found by exactly', 'results'], ...setRows(study)],
    [['failed and left out', 'queries', 'status', 'first message'], ...failures],
  ];
  const heading = [
    `Queries that two engines or more answered: ${compared} of ${queries.length}.`,
    ...(compared > 0
      ? [`Results after folding: ${total} (${byUrl.total}). Figures in brackets are by equal URL.`]
      : []),
    ...skipped.map(({ name, message }) => `${name} is ${message}.`),
    ...(queries.some(({ sample }) => sample) ? ['Sample results from the built-in collection, not from the web.'] : []),
  ];
  const parts = [printableLines(heading.join('\n')), ...tables.filter((rows) => rows.length > 1).map(table)];
  if (study.quality) parts.push(qualityText(study.quality));
  return `${parts.join('\n\n')}\n`;
}

/** A query without a pair still gets a row, which names the engines that failed. */
function csvRows(comparison: Comparison): Cell[][] {
  const { query, pairs, byUrl, engines } = comparison;
  const failed = comparison.failed.map(({ name, status }) => `${name}:${status}`).join(' ');
  if (pairs.length === 0) return [[query, ...CSV_HEADER.slice(2).map(() => ''), failed]];
  return pairs.map((pair, at) => {
    const [a, b] = [pair.a, pair.b].map((name) => engines.find((engine) => engine.name === name));
    const share = (value?: number) => (bothEmpty(comparison, pair.a, pair.b) ? '' : Number(value?.toFixed(6)));
    const figures = [pair, byUrl.pairs[at]].flatMap((one) => [one?.shared, share(one?.jaccard), share(one?.rbo)]);
    return [query, pair.a, pair.b, ...figures, a?.count, b?.count, a?.unique, b?.unique, failed];
  });
}

export const asCsv = ({ queries }: Study): string => toCsv([CSV_HEADER, ...queries.flatMap(csvRows)]);
