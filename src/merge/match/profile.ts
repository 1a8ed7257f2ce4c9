import { foldText } from '../../text/fold.js';
import { guessLanguage } from '../../text/language.js';
import { type Shingles, shinglesOf } from '../../text/shingles.js';
import type { Entry } from '../entry.js';
import { withoutStockText } from '../stock-text.js';
import { readTitle, type Title } from '../title.js';
import { type Place, readPlace } from '../url/place.js';
import { type Marks, readMarks } from './marks.js';
import { withoutQuotations } from './quotations.js';

/** Bounds the work on a summary. Engines give a third of this, and search APIs that give more give the whole page. */
const LONGEST_SUMMARY = 600;

/** What the matcher reads from a hit. The getters are worked out only for the few hits that have a candidate. */
export class Profile {
  readonly entry: Entry;
  readonly title: Title;
  readonly place: Place | undefined;
  readonly titleShingles: Shingles;
  readonly shingles: Shingles;
  /** Set once the list has shown the summary on another page of the site. */
  hasBoilerplate = false;
  readonly #summary: string;
  #text?: string;
  #prose?: Shingles;
  #ownProse?: Shingles;
  #marks?: Marks;
  #language?: string;

  constructor(entry: Entry) {
    this.entry = entry;
    this.title = readTitle(entry.title, entry.address.brand);
    this.place = readPlace(entry.address);
    this.titleShingles = shinglesOf(this.title.topic);
    this.#summary = entry.summary.slice(0, LONGEST_SUMMARY);
    this.shingles = shinglesOf(this.#summary);
  }

  /** The folded summary. */
  get text(): string {
    this.#text ??= foldText(this.#summary);
    return this.#text;
  }

  #shinglesOf(text: string): Shingles {
    return text === this.text ? this.shingles : shinglesOf(text);
  }

  /** The summary without stock text. */
  get prose(): Shingles {
    this.#prose ??= this.#shinglesOf(withoutStockText(this.text));
    return this.#prose;
  }

  /** The summary without stock text or quotations. */
  get ownProse(): Shingles {
    this.#ownProse ??= this.#shinglesOf(withoutStockText(withoutQuotations(this.text)));
    return this.#ownProse;
  }

  get marks(): Marks {
    this.#marks ??= readMarks(this.entry, this.title, this.place);
    return this.#marks;
  }

  /** Empty where the text does not show it. */
  get language(): string {
    this.#language ??= guessLanguage(`${foldText(this.title.topic)} ${withoutStockText(this.text)}`) ?? '';
    return this.#language;
  }
}
