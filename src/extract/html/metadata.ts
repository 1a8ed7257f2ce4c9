import type { MainText } from '../types.js';
import { type Block, tidy } from './blocks.js';
import { datelineDay, pageDate } from './date.js';
import type { Attributes, Visitor } from './walk.js';

/** Names of `<meta>` elements that hold the date of publication, the most reliable first. */
const DATE_NAMES = [
  ...['article:published_time', 'datepublished', 'og:published_time', 'pubdate', 'publishdate', 'publish_date'],
  ...['citation_publication_date', 'dcterms.issued', 'dc.date.issued', 'dc.date', 'date'],
];
/** Older versions of Sphinx do not name themselves. */
const SPHINX_STYLE = /_static\/pygments\.css/;
const JSON_LD_DATE = /"datePublished"\s*:\s*"([^"]{8,40})"/;
/** Several times the longest real title. One that is never closed would otherwise hold the whole page. */
const MAX_TITLE_LENGTH = 500;

export const hasToken = (list: string | undefined, token: string): boolean =>
  list
    ?.toLowerCase()
    .split(/[\s,]+/)
    .includes(token) ?? false;

/** An absolute http or https address without its fragment. */
export function webAddress(href: string, base: string | undefined): string | undefined {
  const url = URL.parse(href, base);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return undefined;
  return url.href.split('#', 1)[0];
}

/** Reads what a page says about itself. */
export class MetadataReader implements Visitor {
  readonly #url: string | undefined;
  readonly #meta = new Map<string, string[]>();
  readonly #texts = { title: [] as string[], h1: [] as string[], script: [] as string[] };
  #reading: 'title' | 'h1' | 'script' | undefined;
  #read = '';
  #svgDepth = 0;
  #base: string | undefined;
  #canonical: string | undefined;
  #time: string | undefined;

  constructor(url: string | undefined) {
    this.#url = url;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'link' && SPHINX_STYLE.test(attributes.href ?? ''))
      this.#noteMeta({ name: 'generator', content: 'Sphinx' });
    if (name === 'meta') this.#noteMeta(attributes);
    else if (name === 'svg') this.#svgDepth++;
    else if (name === 'base') this.#base ??= attributes.href;
    else if (name === 'time') this.#time ??= attributes.datetime;
    else if (name === 'link' && hasToken(attributes.rel, 'canonical')) this.#canonical ??= attributes.href;
    else if (name === 'script' && attributes.type === 'application/ld+json') this.#reading ??= name;
    else if (name === 'h1' || (name === 'title' && this.#svgDepth === 0)) this.#reading ??= name;
  }

  close(name: string): void {
    if (name === 'svg') this.#svgDepth--;
    if (name !== this.#reading) return;
    this.#texts[this.#reading].push(this.#read);
    this.#reading = undefined;
    this.#read = '';
  }

  text(text: string): void {
    if (this.#reading) this.#read += text;
  }

  /** The address that the page's links are relative to. */
  get base(): string | undefined {
    return webAddress(this.#base ?? '', this.#url) ?? this.#url;
  }

  /** The contents of the `<meta>` elements with this name, which is given in lower case. */
  meta(name: string): string[] {
    return this.#meta.get(name) ?? [];
  }

  /** What the page offers as its headline. */
  get headlines(): string[] {
    return [...this.meta('og:title'), ...this.#texts.h1].map(asTitle).filter(Boolean);
  }

  /** A date that the markup does not give is looked for in the page's `blocks`. */
  finish(blocks: Block[]): Omit<MainText, 'paragraphs'> {
    const title = asTitle(this.#texts.title[0] ?? '') || (this.headlines[0] ?? styledTitle(blocks));
    const date = this.#date() ?? datelineDay(blocks.map((block) => block.text));
    const canonical = this.#canonical?.trim() && webAddress(this.#canonical, this.base);
    return { title, ...(date && { date }), ...(canonical && { canonical }) };
  }

  #noteMeta({ name, property, itemprop, content }: Attributes): void {
    const key = (property ?? name ?? itemprop)?.toLowerCase();
    if (!key || !content) return;
    const contents = this.meta(key);
    contents.push(content);
    this.#meta.set(key, contents);
  }

  #date(): string | undefined {
    const written = [
      ...DATE_NAMES.flatMap((name) => this.meta(name)),
      ...this.#texts.script.map((json) => JSON_LD_DATE.exec(json)?.[1]),
      this.#time,
    ];
    return written.map((text) => pageDate(text ?? '')).find(Boolean);
  }
}

const asTitle = (text: string): string => tidy(text).replace(/\s*¶$/, '').slice(0, MAX_TITLE_LENGTH);

/** Where a page has neither `<title>` nor `<h1>`, as under some of Doxygen's templates. */
const styledTitle = (blocks: Block[]): string =>
  asTitle(blocks.find(({ box }) => hasToken(box.attributes.class, 'title'))?.text ?? '');
