import { ArticleReader, isBesideArticle } from './html/article.js';
import { BlockReader, mainRegion } from './html/blocks.js';
import { MetadataReader } from './html/metadata.js';
import { htmlOf, type PageOptions } from './html/source.js';
import { visibleTo } from './html/visible.js';
import { walk } from './html/walk.js';
import type { MainText } from './types.js';

/** A shorter part of a title is as likely the site's name as the headline. */
const MIN_HEADLINE_SHARE = 0.4;

/** The title without the site's name, where the page repeats that part of it as a headline. */
function headlineOf(title: string, headlines: string[]): string {
  const parts = headlines.filter((text) => text.length < title.length && title.includes(text));
  const [longest = ''] = parts.sort((a, b) => b.length - a.length);
  return longest.length >= title.length * MIN_HEADLINE_SHARE ? longest : title;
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
  const paragraphs = article.finish(title).flatMap(({ text }) => (text === title ? [] : text));
  return { ...about, title, paragraphs: paragraphs.length > 0 ? paragraphs : mainRegion(blocks) };
}
