import { findArticle } from './html/article.js';
import { type Block, BlockReader, tidy } from './html/blocks.js';
import { MetadataReader } from './html/metadata.js';
import { bytesOf, mainRegion } from './html/region.js';
import { htmlOf, type PageOptions } from './html/source.js';
import { visibleTo } from './html/visible.js';
import { walk } from './html/walk.js';
import { type MainText, TERM_LEVEL } from './types.js';

/** A shorter part of a title is as likely the site's name as the headline. */
const MIN_HEADLINE_SHARE = 0.4;

/** A short paragraph. Less prose than this is an article only where the page has little else. */
const MIN_ARTICLE_BYTES = 500;
/** Three times the footer of a generated manual. */
const MAX_FOOTER_BYTES = 1500;

/** Tools that make manuals, as they name themselves in `<meta name="generator">`. */
const MANUAL_TOOL =
  /docutils|sphinx|docbook|asciidoc|mkdocs|docusaurus|vitepress|doxygen|javadoc|rustdoc|texi|makeinfo|groff/i;

/** The title without the site's name. An `<h1>` that repeats a later part of the title is as likely that name. */
function headlineOf(title: string, metadata: MetadataReader): string {
  const shared = metadata.meta('og:title').map(tidy);
  const parts = metadata.headlines.filter(
    (text) => text.length < title.length && (title.startsWith(text) || (shared.includes(text) && title.includes(text))),
  );
  const [longest = ''] = parts.sort((a, b) => b.length - a.length);
  return longest.length >= title.length * MIN_HEADLINE_SHARE ? longest : title;
}

/** On a page of links the only prose is the site's footer or a stock opening, which would make all such pages one. */
function isArticle(found: Block[], region: Block[]): boolean {
  // Where the page does not mark its main region, that is a guess, and a long text outweighs it.
  if (region[0]?.region !== 'main' && bytesOf(found) > MAX_FOOTER_BYTES) return true;
  const inRegion = new Set(region);
  const inBoth = bytesOf(found.filter((block) => inRegion.has(block)));
  return inBoth >= Math.min(MIN_ARTICLE_BYTES, bytesOf(region) / 2);
}

/** What tells two pages of a manual apart is in their signatures, tables and lists, which no article would keep. */
const isReference = (metadata: MetadataReader, region: Block[]): boolean =>
  MANUAL_TOOL.test(metadata.meta('generator').join()) ||
  region.some(({ level, box }) => level === TERM_LEVEL && box.name === 'dt' && box.attributes.id !== undefined);

/** The article of an HTML page. A page of a manual, or one without an article, gives its main region, as in `scanPage`. */
export function extractMainText(input: Uint8Array | string, { url, contentType }: PageOptions = {}): MainText {
  const metadata = new MetadataReader(url);
  const reader = new BlockReader();
  walk(htmlOf(input, contentType), [metadata, visibleTo(reader)]);

  const blocks = reader.finish();
  const about = metadata.finish(blocks);
  const headline = headlineOf(about.title, metadata);
  const isBody = ({ text, level }: Block): boolean => text !== headline && !(level === 1 && about.title.includes(text));
  const region = mainRegion(blocks).filter(isBody);
  const textsOf = (some: Block[]): string[] => some.map(({ text }) => text);
  // A manual's name stays in the title, where it shows that two pages are of one site.
  if (isReference(metadata, region)) return { ...about, paragraphs: textsOf(region) };
  const found = findArticle(reader.boxes, blocks).filter(isBody);
  return { ...about, title: headline, paragraphs: textsOf(isArticle(found, region) ? found : region) };
}
