import { ArticleReader } from './html/article.js';
import { BlockReader, mainRegion } from './html/blocks.js';
import { MetadataReader } from './html/metadata.js';
import { htmlOf, type PageOptions } from './html/source.js';
import { visibleTo } from './html/visible.js';
import { walk } from './html/walk.js';
import type { MainText } from './types.js';

/** The article of an HTML page. A page without one gives its main region, as `scanPage` does. */
export function extractMainText(input: Uint8Array | string, { url, contentType }: PageOptions = {}): MainText {
  const metadata = new MetadataReader(url);
  const article = new ArticleReader();
  const blocks = new BlockReader();
  walk(htmlOf(input, contentType), [metadata, visibleTo(article), visibleTo(blocks)]);

  const about = metadata.finish();
  const paragraphs = article.finish(about.title).map((block) => block.text);
  return { ...about, paragraphs: paragraphs.length > 0 ? paragraphs : mainRegion(blocks.finish()) };
}
