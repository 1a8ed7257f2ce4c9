// String scans that spare the HTML parser most of a page. Each reads its input once, however broken that is.

/** Put after the start of a tag, it rules out one that is only quoted in an attribute: `title="About <script>"`. */
const NOT_QUOTED = String.raw`(?<!="[^"<>]{0,200}<[\w!-]+)`;
const SHAPE = String.raw`\s*<(?:/?(?:path|g|use|circle|rect|defs|stop|mask|linearGradient|clipPath)\b[^<>]*|!--[^<>]{0,9}--)>`;
/** An unclosed comment or script runs to the end of the page, so that no opening is tried twice. */
const DEAD_WEIGHT = new RegExp(
  [
    `<!--${NOT_QUOTED}[^]*?(?:-->|$)`,
    String.raw`<(script|style)${NOT_QUOTED}[\s>][^]*?(?:</\1\s*>|$)`,
    String.raw`<svg\s[^<>]*>(?:${SHAPE}){0,200}\s*</svg\s*>`,
    String.raw`<(?:img|link)\s(?:[^<>"]*"[^<>"]*"){0,40}[^<>"]*>`,
  ].join('|'),
  'gi',
);
const INDENTATION = /\n\s+/g;
/** Up to its `>`, which does not count inside a quoted value. */
const OPENING_TAG = /<(div|span|a|p|ul|ol|li|table|section|form)\s[^<>=]*(?:(?:="[^"<]*"|=)[^<>=]*){0,200}/y;
const SCRIPT_TAG = /<\/?script\b/g;
/** A script, or a comment that holds a tag. The tags in these do not count. */
const OPAQUE = String.raw`<script${NOT_QUOTED}[\s>][^]*?(?:</script|$)|<!--(?![^<]*?-->)[^]*?(?:--(?=>)|$)`;
const edgesByName = new Map<string, RegExp>();

/** Removes what holds no text and no link: comments, scripts, styles, icons, images and indentation. */
export const withoutDeadWeight = (html: string): string => html.replace(DEAD_WEIGHT, '').replace(INDENTATION, ' ');

function edgesOf(name: string): RegExp {
  const edges = edgesByName.get(name) ?? new RegExp(String.raw`<${name}(?=[\s>])|</${name}\s*>|${OPAQUE}`, 'g');
  edgesByName.set(name, edges);
  return edges;
}

/** Where the element that is open at `from` ends, if it does. Only the end of each match is read, which is cheaper. */
function elementEnd(html: string, name: string, from: number): number | undefined {
  const edges = edgesOf(name);
  const opening = `<${name}`;
  edges.lastIndex = from;
  for (let depth = 1; edges.test(html); ) {
    const end = edges.lastIndex;
    if (html.endsWith(opening, end)) depth++;
    else if (html[end - 1] === '>' && --depth === 0) return end;
  }
  return undefined;
}

function nextIndex(html: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(html)?.index ?? html.length;
}

/** The outermost elements with `mark` in their opening tag. One that is never closed has no end, and is the last. */
function* markedElements(html: string, mark: RegExp): Generator<{ start: number; end: number | undefined }> {
  let scriptTag = -1;
  for (let at = nextIndex(html, mark, 0); at < html.length; ) {
    const start = html.lastIndexOf('<', at);
    if (scriptTag < at) scriptTag = nextIndex(html, SCRIPT_TAG, at);
    OPENING_TAG.lastIndex = start;
    const name = OPENING_TAG.exec(html)?.[1];
    // Where the next script tag is a closing one, the mark stands inside a script.
    const isTemplate = html.startsWith('</', scriptTag);
    let resume = html.indexOf('<', at + 1);
    if (name && OPENING_TAG.lastIndex > at && !isTemplate) {
      const end = elementEnd(html, name, OPENING_TAG.lastIndex);
      yield { start, end };
      resume = end ?? -1;
    }
    at = resume < 0 ? html.length : nextIndex(html, mark, resume);
  }
}

/** Only the elements with `mark`, a global pattern, in their opening tag. */
export function keepMarked(html: string, mark: RegExp): string {
  return Array.from(markedElements(html, mark), ({ start, end }) => html.slice(start, end)).join('');
}

/** Everything but the elements with `mark`, a global pattern, in their opening tag. */
export function dropMarked(html: string, mark: RegExp): string {
  let kept = '';
  let at = 0;
  for (const { start, end } of markedElements(html, mark)) {
    if (end === undefined) break;
    kept += html.slice(at, start);
    at = end;
  }
  return kept + html.slice(at);
}
