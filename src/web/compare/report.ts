import { readFileSync } from 'node:fs';
import { figuresOfPair, type Study } from '../../overlap/study.js';
import type { Comparison } from '../../overlap/types.js';
import { VERSION } from '../../text/version.js';
import type { Page } from '../pages/page.js';
import { type Locale, parsePreferences } from '../pages/preferences.js';
import { render } from '../pages/render.js';
import { en } from '../pages/strings/en.js';
import { zh } from '../pages/strings/zh.js';
import { figuresView, percent } from './figures.js';
import { listsView } from './lists.js';
import { qualityView } from './quality.js';
import { wordsFor } from './words.js';

const STYLES = ['base.css', 'compare.css', 'compare-lists.css', 'compare-report.css'];
/** Each query's lists take some 20 kB, and the report should stay small enough to mail. */
const MAX_QUERIES_LISTED = 200;

const readStatic = (name: string): string => readFileSync(new URL(`../../../static/${name}`, import.meta.url), 'utf8');
const asItIs = (name: string): string => name;

/** A report has no server behind it, and calls the engines by the names in its input. */
function pageWithoutServer(locale: Locale): Page {
  const preferences = parsePreferences(new URLSearchParams());
  const t = { en, zh }[locale];
  return { locale, t, preferences, href: asItIs, asset: asItIs, engineLabel: asItIs, categoryLabel: asItIs };
}

/** A dot for each query. The dots take turns on five lines, so that equal values show as more than one. */
function spreadOf({ pairs, queries }: Study): object[] {
  return pairs
    .filter(({ shared }) => shared > 0)
    .sort((one, other) => other.jaccard - one.jaccard)
    .map((pair) => {
      const figures = figuresOfPair(queries, pair.a, pair.b);
      const strips = (['jaccard', 'rbo'] as const).map((measure) => {
        const values = figures.map((one) => one[measure]).sort((a, b) => a - b);
        const dots = new Set(values.map((value, at) => `${percent(value)} ${percent(((at + 2) % 5) + 1, 6)}`));
        const [least, mean, most] = [values[0], pair[measure], values.at(-1)].map((value) => value?.toFixed(2));
        return { dots: [...dots].map((dot) => dot.split(' ')), meanAt: percent(pair[measure]), least, mean, most };
      });
      return { ...pair, strips };
    });
}

function queryView(page: Page, comparison: Comparison, at: number): object {
  const alone = comparison.engines.reduce((sum, { unique }) => sum + unique, 0);
  return { ...comparison, shared: comparison.total - alone, lists: listsView(page, comparison, `hit${at}`) };
}

/** One HTML file that loads nothing. */
export function renderReport(study: Study, { complete, locale }: { complete: boolean; locale: Locale }): string {
  const page = pageWithoutServer(locale);
  return render(page, 'compare/report', {
    words: wordsFor(page),
    study,
    complete,
    styles: STYLES.map(readStatic).join('\n'),
    made: `Onefold ${VERSION} · ${page.t.date(new Date())}`,
    figures: figuresView(page, study),
    quality: study.quality && qualityView(wordsFor(page), study.quality),
    spread: spreadOf(study),
    queries: study.queries.slice(0, MAX_QUERIES_LISTED).map((one, at) => queryView(page, one, at)),
  });
}
