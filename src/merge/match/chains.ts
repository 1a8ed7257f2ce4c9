import type { CleanHit } from '../clean-hit.js';
import type { Fold, Group, Groups } from '../groups.js';
import { contradict, resemble } from './match.js';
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
    const addressesOf = (end: CleanHit): Page[] => this.#addresses.get(this.#groups.of(end)) ?? [[end]];
    this.#joinIfAll(fold, addressesOf, (pair) => !contradict(pair), this.#addresses);
  }

  /** Every page of a result must resemble every other. */
  #joinPages(fold: Fold): void {
    const pagesOf = (end: CleanHit): Page[] => {
      const group = this.#groups.of(end);
      return this.#pages.get(group) ?? [[...new Set([end, ...group.hits.slice(0, MOST_HITS_OF_A_PAGE)])]];
    };
    this.#joinIfAll(fold, pagesOf, resemble, this.#pages);
  }

  #joinIfAll(
    fold: Fold,
    pagesOf: (end: CleanHit) => Page[],
    fit: (pair: Pair) => boolean,
    known: Map<Group, Page[]>,
  ): void {
    const [these, those] = [pagesOf(fold.a), pagesOf(fold.b)];
    const pagesFit = (one: Page, other: Page): boolean =>
      (one.includes(fold.a) && other.includes(fold.b)) || one.some((a) => other.some((b) => fit(this.#pairOf(a, b))));
    if (!these.every((one) => those.every((other) => pagesFit(one, other)))) return;
    known.set(this.#groups.join(fold), witnessesAmong([...these, ...those]));
  }

  tryJoin(fold: Fold): void {
    if (fold.match === 'url') this.#joinAddresses(fold);
    else this.#joinPages(fold);
  }
}
