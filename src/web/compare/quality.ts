import { type Estimate, type Quality, weightsBlock } from '../../overlap/quality.js';
import { percent } from './figures.js';
import type { Words } from './words.js';

interface QualityRow extends Estimate {
  label: string;
  queries: number;
  weight?: number;
  isFused?: true;
}

/** The engines, best first, and then the fused lists. */
export function qualityRows({ quality: words }: Words, quality: Quality): QualityRow[] {
  const { engines, fused, weighted, weights, queries } = quality;
  return [
    ...engines
      .toSorted((a, b) => b.ndcg10 - a.ndcg10)
      .map((engine) => ({ ...engine, label: engine.name, weight: weights[engine.name] })),
    { ...fused, label: words.fused, queries, isFused: true },
    ...(weighted ? [{ ...weighted, label: words.weighted, queries, isFused: true as const }] : []),
  ];
}

const signed = (value: number): string => `${value < 0 ? '' : '+'}${value.toFixed(3)}`;

/** What the figures rest on, and what follows for the weights. */
export function qualityNotes({ quality: words }: Words, { queries, judged, weighted, verdict }: Quality) {
  const gain =
    weighted && words.gain(signed(weighted.gain.ndcg10), ...(weighted.gain.interval.map(signed) as [string, string]));
  return {
    scope: words.scope(queries, Math.round(100 * judged)),
    verdict: [gain, words.verdicts[verdict]].filter((line) => line !== undefined),
  };
}

export function qualityView(words: Words, quality: Quality): object {
  const rows = qualityRows(words, quality).map((row) => {
    const [low, high] = row.interval;
    return {
      ...row,
      at: { low: percent(low), mean: percent(row.ndcg10), high: percent(high) },
      range: words.report.range(low.toFixed(3), row.ndcg10.toFixed(3), high.toFixed(3)),
    };
  });
  const block = quality.verdict === 'fitted' && weightsBlock(quality);
  return { ...qualityNotes(words, quality), rows, fusedAt: percent(quality.fused.ndcg10), block };
}
