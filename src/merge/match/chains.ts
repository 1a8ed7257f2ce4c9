import type { CleanHit } from '../clean-hit.js';
import type { Fold, Group, Groups } from '../groups.js';
import { areAtOdds, contradict, resemble } from './match.js';
import type { Pair } from './pair.js';

/** One page as several engines show it: it resembles another if any of its hits does. */
type Page = CleanHit[];

/** These bound the comparisons that one join may cost. */
const MOST_HITS_OF_A_PAGE = 4;
const MOST_PAGES_OF_A_GROUP = 8;

/** The pages that a later hit must resemble to join. Those with different titles test it best, so they come first. */
function witnessesAmong(pages: readonly Page[]): Page[] {
  const distinct = new Map(pages.map((page) => [page[0]?.title, page])).values();
  return [...new Set([...distinct, ...pages])].slice(0, MOST_PAGES_OF_A_GROUP);
}

/** Makes folds, but none that would put A with C only because B is like both. Folds by address must come first. */
export class ChainGuard {
  readonly #groups: Groups;
  readonly #pairOf: (a: CleanHit, b: CleanHit) => Pair;
  readonly #addresses = new Map<Group, Page[]>();
  readonly #pages = new Map<Group, Page[]>();

  constructor(groups: Groups, pairOf: (a: CleanHit, b: CleanHit) => Pair) {
    this.#groups = groups;
    this.#pairOf = pairOf;
  }

  /** The addresses of one page need not look alike, but none may contradict another. */
  #joinAddresses(fold: Fold): void {
    const [these, those] = [fold.a, fold.b].map((end) => this.#addresses.get(this.#groups.of(end)) ?? [[end]]) as [
      Page[],
      Page[],
    ];
    if (this.#misfits(fold, these, those, (pair) => !contradict(pair)).next().done)
      this.#addresses.set(this.#groups.join(fold), witnessesAmong([...these, ...those]));
  }

  /** Most pages of a result must resemble each other and none be at odds: one reworded copy must not split a wire story. */
  #joinPages(fold: Fold): void {
    const [these, those] = [fold.a, fold.b].map((end) => {
      const group = this.#groups.of(end);
      return this.#pages.get(group) ?? [[...new Set([end, ...group.hits.slice(0, MOST_HITS_OF_A_PAGE)])]];
    }) as [Page[], Page[]];
    let unlike = 0;
    for (const pairs of this.#misfits(fold, these, those, resemble)) {
      if (2 * ++unlike >= these.length * those.length || pairs.some(areAtOdds)) return;
    }
    this.#pages.set(this.#groups.join(fold), witnessesAmong([...these, ...those]));
  }

  /** For each two pages that do not fit, the pairs of their hits. */
  *#misfits(fold: Fold, these: Page[], those: Page[], fit: (pair: Pair) => boolean): Generator<Pair[]> {
    for (const one of these) {
      for (const other of those) {
        if (one.includes(fold.a) && other.includes(fold.b)) continue;
        if (one.some((a) => other.some((b) => fit(this.#pairOf(a, b))))) continue;
        yield one.flatMap((a) => other.map((b) => this.#pairOf(a, b)));
      }
    }
  }

  tryJoin(fold: Fold): void {
    if (fold.match === 'url') this.#joinAddresses(fold);
    else this.#joinPages(fold);
  }
}
