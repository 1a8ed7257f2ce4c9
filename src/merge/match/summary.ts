import { normalizeText } from '../../text/normalize.js';
import { featureCodes, type Shingles, shinglesOf } from '../../text/shingles.js';
import { withoutStockText } from '../stock-text.js';
import { type Figures, figuresIn } from './figures.js';
import { withoutQuotations } from './quotations.js';

/** Bounds the work on a summary. Engines give a third of this, and search APIs that give more give the whole page. */
const LONGEST_SUMMARY = 600;
const INNER_ELLIPSIS = /.(?:\.{3}|…) ?[^ .]/;

/** What the matcher reads from a snippet. The getters are worked out only for the few hits that have a candidate. */
export class Summary {
  readonly shingles: Shingles;
  readonly codes: number[];
  readonly #written: string;
  #text?: string;
  #proseText?: string;
  #prose?: Shingles;
  #ownProse?: Shingles;
  #figures?: Figures;

  constructor(written: string) {
    this.#written = written.slice(0, LONGEST_SUMMARY);
    this.shingles = shinglesOf(this.#written);
    this.codes = featureCodes(this.shingles);
  }

  /** Normalised. */
  get text(): string {
    this.#text ??= normalizeText(this.#written);
    return this.#text;
  }

  /** Normalised, and without stock text. */
  get proseText(): string {
    this.#proseText ??= withoutStockText(this.text);
    return this.#proseText;
  }

  /** Without stock text. */
  get prose(): Shingles {
    this.#prose ??= this.proseText === this.text ? this.shingles : shinglesOf(this.proseText);
    return this.#prose;
  }

  /** Without stock text or quotations. */
  get ownProse(): Shingles {
    if (!this.#ownProse) {
      const unquoted = withoutQuotations(this.text);
      this.#ownProse = unquoted === this.text ? this.prose : shinglesOf(withoutStockText(unquoted));
    }
    return this.#ownProse;
  }

  /** It has an ellipsis with text on both sides. */
  get hasPassages(): boolean {
    return INNER_ELLIPSIS.test(this.#written);
  }

  /** Without the passages that share no more than a phrase with another text. */
  passagesIn({ hashes }: Shingles): Shingles {
    const others = new Set(hashes);
    const isShared = (passage: string): boolean =>
      shinglesOf(passage).hashes.filter((hash) => others.has(hash)).length > 1;
    return shinglesOf(this.proseText.split('...').filter(isShared).join(' '));
  }

  get figures(): Figures {
    this.#figures ??= figuresIn(this.prose.tokens);
    return this.#figures;
  }
}
