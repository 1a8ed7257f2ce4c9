import { hasHan } from '../../text/han.js';
import { compareSummaries, type SharedText } from './compare-summaries.js';
import { compareTitles, type TitleComparison } from './compare-titles.js';
import { compareWording, type Wording } from './compare-wording.js';
import type { Profile } from './profile.js';
import { REPRINT_WITHIN_DAYS } from './thresholds.js';
import type { Vocabulary } from './vocabulary.js';

const DAY_MS = 86_400_000;

/** Two hits side by side. Each comparison is made once, and only if a rule asks for it. */
export class Pair {
  readonly a: Profile;
  readonly b: Profile;
  readonly vocabulary: Vocabulary;
  #titles?: TitleComparison;
  #wording?: Wording;
  #rawSummaries?: SharedText;
  #summaries?: SharedText;
  #ownSummaries?: SharedText;

  constructor(a: Profile, b: Profile, vocabulary: Vocabulary) {
    this.a = a;
    this.b = b;
    this.vocabulary = vocabulary;
  }

  either(test: (one: Profile, other: Profile) => boolean): boolean {
    return test(this.a, this.b) || test(this.b, this.a);
  }

  both(test: (one: Profile, other: Profile) => boolean): boolean {
    return test(this.a, this.b) && test(this.b, this.a);
  }

  get titles(): TitleComparison {
    this.#titles ??= compareTitles(this.a.title, this.b.title, this.vocabulary);
    return this.#titles;
  }

  get wording(): Wording {
    this.#wording ??= compareWording(this.a, this.b);
    return this.#wording;
  }

  #compare(part: 'shingles' | 'prose' | 'ownProse'): SharedText {
    const echoes = (): number[] => this.a.titleShingles.hashes.concat(this.b.titleShingles.hashes);
    const [a, b] = [this.a.summary, this.b.summary];
    const whole = compareSummaries(a[part], b[part], echoes, this.vocabulary);
    if (whole.shared === 0 || whole.agreement === 1 || !(a.hasPassages || b.hasPassages)) return whole;
    // Engines join passages from all over a page. One that only one of them shows is no disagreement.
    const { agreement } = compareSummaries(a.passagesIn(b[part]), b.passagesIn(a[part]), echoes, this.vocabulary);
    return { ...whole, agreement: Math.max(agreement, whole.agreement) };
  }

  /** What the summaries share, stock text and all: a quick upper bound. */
  get rawSummaries(): SharedText {
    this.#rawSummaries ??= this.#compare('shingles');
    return this.#rawSummaries;
  }

  /** What the summaries share besides stock text. */
  get summaries(): SharedText {
    if (this.rawSummaries.shared === 0 || this.both(({ summary }) => summary.prose === summary.shingles))
      return this.rawSummaries;
    this.#summaries ??= this.#compare('prose');
    return this.#summaries;
  }

  /** What the summaries share outside quotation marks. */
  get ownSummaries(): SharedText {
    this.#ownSummaries ??=
      this.summaries.shared === 0 || this.both(({ summary }) => summary.prose === summary.ownProse)
        ? this.summaries
        : this.#compare('ownProse');
    return this.#ownSummaries;
  }

  /** Not a number where a date is unknown. */
  get daysApart(): number {
    return Math.abs(this.a.published - this.b.published) / DAY_MS;
  }

  get areDatesFarApart(): boolean {
    return this.daysApart > REPRINT_WITHIN_DAYS;
  }

  get isChinese(): boolean {
    return this.titles.shared.some(hasHan);
  }

  get hasBoilerplate(): boolean {
    return this.a.hasBoilerplate || this.b.hasBoilerplate;
  }

  /** By their addresses or, where one is hidden, by the site that the engine or their titles name. */
  get isOneSite(): boolean {
    const { a, b } = this;
    // The resolver of DOIs stands for every publisher.
    if (a.brand === 'doi') return false;
    if (a.place && b.place) return a.place.site === b.place.site || a.place.domain === b.place.domain;
    return a.brand && b.brand
      ? a.brand === b.brand
      : a.title.sources.some((source) => b.title.sources.includes(source));
  }
}
