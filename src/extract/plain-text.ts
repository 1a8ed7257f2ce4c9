import type { MainText } from './types.js';

const FRONT_MATTER = /^---\n((?:[\w-]+:.*\n)(?:.*\n){0,100}?)---\n/;
const FRONT_MATTER_TITLE = /^title: *["']?(.{1,200}?)["']?$/m;
/** A heading in Markdown or reStructuredText. */
const HEADING = /^(?:#{1,2} (.{1,200})|(?:[-=*#]{3,}\n)?(.{1,200})\n(?:[-=]{2,}|[*#^]{3,}))(?:\n|$)/;
/** What may stand before the title: directives, labels, comments and badges. */
const PREAMBLE = /^(?:\.\. |:[\w ]{1,30}: |<(?!.*\n[-=]{3})|\[?!\[|\s)/;
/** reStructuredText's `:mod:`, and the backticks of both formats. */
const INLINE_MARKUP = /(?::\w+){0,2}:`|`/g;

const oneLine = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

/**
 * Plain text, Markdown or reStructuredText. Paragraphs are parted by blank lines where there are any, since lines may
 * then be wrapped, and else by lines. Only what is marked as the title becomes one.
 */
export function readPlainText(text: string): MainText {
  const lines = text.replace(/\r\n?/g, '\n').trim();
  const [frontMatter = '', fields = ''] = FRONT_MATTER.exec(lines) ?? [];
  const blocks = lines
    .slice(frontMatter.length)
    .trimStart()
    .split(/\n\s*\n/);
  const isWrapped = blocks.length > 1;

  const first = blocks.findIndex((block) => !PREAMBLE.test(block));
  const heading = HEADING.exec(blocks[first] ?? '');
  if (heading) blocks[first] = heading.input.slice(heading[0].length);
  const title = FRONT_MATTER_TITLE.exec(fields)?.[1] ?? heading?.[1] ?? heading?.[2] ?? '';
  const paragraphs = isWrapped ? blocks : blocks.flatMap((block) => block.split('\n'));
  return { title: title.replace(INLINE_MARKUP, '').trim(), paragraphs: paragraphs.map(oneLine).filter(Boolean) };
}
