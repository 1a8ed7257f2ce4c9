import { ArticleReader, isBesideArticle } from './html/article.js';
import { BlockReader } from './html/blocks.js';
import { MetadataReader } from './html/metadata.js';
import { mainRegion } from './html/region.js';
import { htmlOf, type PageOptions } from './html/source.js';
import { visibleTo } from './html/visible.js';
import { walk } from './html/walk.js';
import type { MainText } from './types.js';

/** A shorter part of a title is as likely the site's name as the headline. */
const MIN_HEADLINE_SHARE = 0.4;

/** Readability's own least length for an article. Below it, it gives whatever prose it found. */
const MIN_ARTICLE_BYTES = 500;
/** Three times the footer of a generated manual. */
const MAX_FOOTER_BYTES = 1500;

/** The title without the site's name, where the page repeats that part of it as a headline. */
function headlineOf(title: string, headlines: string[]): string {
  const parts = headlines.filter((text) => text.length < title.length && title.includes(text));
  const [longest = ''] = parts.sort((a, b) => b.length - a.length);
  return longest.length >= title.length * MIN_HEADLINE_SHARE ? longest : title;
}

const bytesOf = (paragraphs: string[]): number => Buffer.byteLength(paragraphs.join(''));

/** On a page of links the only prose is the site's footer or a stock opening, which would make all such pages one. */
function isArticle(found: string[], region: string[], isMarked: boolean): boolean {
  // Where the page does not mark its main region, that is a guess, and a long text outweighs it.
  if (!isMarked && bytesOf(found) > MAX_FOOTER_BYTES) return true;
  const inRegion = new Set(region);
  const inBoth = bytesOf(found.filter((text) => inRegion.has(text)));
  return inBoth >= Math.min(MIN_ARTICLE_BYTES, bytesOf(region) / 2);
}

/** The article of an HTML page. A page without one gives its main region, as `scanPage` does. */
export function extractMainText(input: Uint8Array | string, { url, contentType }: PageOptions = {}): MainText {
  const metadata = new MetadataReader(url);
  const article = new ArticleReader();
  const reader = new BlockReader();
  walk(htmlOf(input, contentType), [metadata, visibleTo(article, isBesideArticle), visibleTo(reader)]);

  const blocks = reader.finish();
  const about = metadata.finish(blocks);
  const title = headlineOf(about.title, metadata.headlines);
  const found = article.finish(title).flatMap(({ text }) => (text === title ? [] : text));
  const region = mainRegion(blocks).flatMap(({ text }) => (text === title ? [] : text));
  const isMarked = blocks.some((block) => block.region === 'main');
  return { ...about, title, paragraphs: isArticle(found, region, isMarked) ? found : region };
}
