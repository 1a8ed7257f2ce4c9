import type { Comparison, EngineList, ListedHit } from '../../overlap/types.js';
import { linkOf } from '../pages/link.js';
import type { Page } from '../pages/page.js';

/** As many as compare-lists.css has hues. */
const HUES = 8;
/** An engine's page is shorter; a saved list may be far longer than anyone would read. */
const MAX_ROWS = 50;

interface Place {
  engine: string;
  hit: ListedHit;
  id: string;
}

/** A, B … Z, AA: letters, so that a result's mark is not read as a rank. */
const lettersOf = (at: number): string =>
  (at >= 26 ? lettersOf(Math.floor(at / 26) - 1) : '') + String.fromCharCode(65 + (at % 26));

const hitView = (hit: ListedHit) => ({ ...hit, link: linkOf(hit.url) });

/** The places of each result that has more than one hit, in the order of the merged list. */
function repeatedResults(lists: readonly EngineList[], prefix: string): Map<number, Place[]> {
  const places = new Map<number, Place[]>();
  for (const [column, { engine, hits }] of lists.entries()) {
    for (const [row, hit] of hits.entries()) {
      places.set(hit.result, [...(places.get(hit.result) ?? []), { engine, hit, id: `${prefix}-${column}-${row}` }]);
    }
  }
  return new Map([...places].filter(([, { length }]) => length > 1).sort(([a], [b]) => a - b));
}

/** Curves in a box that is one unit wide and one unit high for each row. */
function linesBetween(left: readonly ListedHit[], right: readonly ListedHit[]) {
  return left.flatMap(({ result, address }, from) => {
    const equal = right.findIndex((hit) => hit.address === address);
    const to = equal >= 0 ? equal : right.findIndex((hit) => hit.result === result);
    const path = `M0 ${from}.5C.5 ${from}.5 .5 ${to}.5 1 ${to}.5`;
    return to < 0 ? [] : [{ result, path, isFolded: equal < 0 }];
  });
}

/** The engines' lists side by side. `prefix` keeps the ids of several on one page apart. */
export function listsView({ t, engineLabel }: Page, comparison: Comparison, prefix = 'hit'): object {
  const filled = comparison.lists.filter(({ hits }) => hits.length > 0);
  const empty = comparison.lists.filter(({ hits }) => hits.length === 0).map(({ engine }) => engineLabel(engine));
  const lists = filled.map(({ engine, hits }) => ({ engine, hits: hits.slice(0, MAX_ROWS) }));
  const repeated = repeatedResults(lists, prefix);
  const order = [...repeated.keys()];
  const hueOf = (result: number) => order.indexOf(result) % HUES;

  function markOf(hit: ListedHit): object | undefined {
    const places = repeated.get(hit.result);
    if (!places) return undefined;
    const own = places.findIndex((place) => place.hit === hit);
    const others = places.filter((place) => place.hit !== hit);
    return {
      letters: lettersOf(order.indexOf(hit.result)),
      hue: hueOf(hit.result),
      id: places[own]?.id,
      next: places[(own + 1) % places.length]?.id,
      others: t.list(others.map((place) => t.result.rank(engineLabel(place.engine), place.hit.rank))),
      isFolded: others.every((place) => place.hit.address !== hit.address),
    };
  }

  const columns = lists.map(({ engine, hits }, at) => ({
    engine,
    count: filled[at]?.hits.length,
    hits: hits.map((hit) => ({ ...hitView(hit), mark: markOf(hit) })),
    lines: linesBetween(hits, lists[at + 1]?.hits ?? []).map((line) => ({ ...line, hue: hueOf(line.result) })),
  }));
  return { columns, empty: t.list(empty), rows: Math.max(1, ...lists.map(({ hits }) => hits.length)) };
}

export const aloneView = ({ alone }: Comparison): object[] =>
  alone.map(({ engine, hits }) => ({ engine, hits: hits.map(hitView) }));
