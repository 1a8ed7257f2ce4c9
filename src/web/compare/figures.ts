import { bothEmpty, pairIn } from '../../overlap/study.js';
import type { Overlap, Pair } from '../../overlap/types.js';
import type { Page } from '../pages/page.js';

const MEASURES = ['shared', 'jaccard', 'rbo'] as const;
/** As many as compare.css has shades. */
const SHADES = 5;
/** Eight engines can form 255 sets, and the long tail holds a result or two each. */
const MAX_SETS = 24;

type Measure = (typeof MEASURES)[number];
type Figures = Overlap & { byUrl: Overlap };

const shown = (pair: Pair, measure: Measure): string => pair[measure].toFixed(measure === 'shared' ? 0 : 2);
const largest = (values: readonly number[]): number => Math.max(0, ...values) || 1;

/** A length in a plot. It goes into an SVG attribute, as the content security policy allows no inline style. */
export const percent = (value: number, whole = 1): string => `${((100 * value) / whole).toFixed(1)}%`;

function matrixOf(figures: Figures, measure: Measure): object {
  const { engines, pairs } = figures;
  const whole = measure === 'shared' ? largest(pairs.map(({ shared }) => shared)) : 1;
  function cellOf(a: string, b: string): object {
    if (a === b) return { isDiagonal: true };
    const pair = pairIn(pairs, a, b);
    if (!pair || (measure !== 'shared' && bothEmpty(figures, a, b))) return { text: '–', shade: 0 };
    return { text: shown(pair, measure), shade: Math.ceil((SHADES * pair[measure]) / whole) };
  }
  return { measure, rows: engines.map((a) => engines.map((b) => cellOf(a.name, b.name))) };
}

function foldingOf({ engineLabel }: Page, figures: Figures): object[] {
  const { pairs, byUrl } = figures;
  const whole = largest([...pairs, ...byUrl.pairs].map(({ shared }) => shared));
  return pairs
    .filter(({ shared }) => shared > 0)
    .sort((one, other) => other.shared - one.shared)
    .map((pair) => {
      const equal = pairIn(byUrl.pairs, pair.a, pair.b) ?? pair;
      return {
        labels: [pair.a, pair.b].map(engineLabel),
        bars: { byUrl: percent(equal.shared, whole), folded: percent(pair.shared, whole) },
        cells: MEASURES.map((measure) => ({ byUrl: shown(equal, measure), folded: shown(pair, measure) })),
      };
    });
}

function upsetOf({ engines, sets }: Overlap): object {
  const whole = largest(sets.map(({ count }) => count));
  const rows = sets.slice(0, MAX_SETS).map((set) => {
    const members = engines.map(({ name }) => set.engines.includes(name));
    const [first, last] = [members.indexOf(true), members.lastIndexOf(true)];
    const dots = members.map((isIn, at) => ({ isIn, left: at > first && at <= last, right: at >= first && at < last }));
    return { dots, count: set.count, width: percent(set.count, whole), isAlone: first === last };
  });
  const rest = sets.slice(MAX_SETS);
  return { rows, restSets: rest.length, restResults: rest.reduce((sum, { count }) => sum + count, 0) };
}

/** The plots that the page and the report share. */
export function figuresView(page: Page, figures: Figures): object {
  const { engines, byUrl } = figures;
  const whole = largest(engines.map(({ count }) => count));
  return {
    engines: engines.map((engine, at) => ({
      ...engine,
      label: page.engineLabel(engine.name),
      uniqueByUrl: byUrl.engines[at]?.unique,
      bars: { all: percent(engine.count, whole), alone: percent(engine.unique, whole) },
    })),
    matrices: MEASURES.map((measure) => matrixOf(figures, measure)),
    folding: foldingOf(page, figures),
    pairsApart: figures.pairs.filter(({ shared }) => shared === 0).length,
    upset: upsetOf(figures),
  };
}
