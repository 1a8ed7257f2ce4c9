// String scans that spare the HTML parser most of a page. Each reads its input once, however broken that is.

/** An unclosed comment or element runs to the end of the page, so that no opening is tried twice. */
const DEAD_WEIGHT = new RegExp(
  [
    /<!--[\s\S]*?(?:-->|$)/,
    /<(script|style)[\s>][\s\S]*?(?:<\/\1\s*>|$)/,
    /<svg\s[^<>]*>(?:\s*<\/?(?:path|g|use|circle|rect|defs|stop|mask|linearGradient|clipPath)\b[^<>]*>){0,200}\s*<\/svg\s*>/,
    /<(?:img|link)\s(?:[^<>"]*"[^<>"]*"){0,40}[^<>"]*>/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gi',
);
const OPENING_TAG = /<(div|span|a|p|ul|ol|li|table|section|form)\s[^<>]*/y;
const edgesByName = new Map<string, RegExp>();

/** Removes what holds no text and no link: comments, scripts, styles, icons and images. */
export const withoutDeadWeight = (html: string): string => html.replace(DEAD_WEIGHT, '');

/** Where the element that is open at `from` ends, if it does. */
function elementEnd(html: string, name: string, from: number): number | undefined {
  const edges =
    edgesByName.get(name) ??
    new RegExp(
      String.raw`<(?:${name}(?=[\s>])|/${name}\s*>|script[\s>][^]*?(?:</script|$)|!--s-data[^]*?(?:-->|$))`,
      'g',
    );
  edgesByName.set(name, edges);
  edges.lastIndex = from;
  for (let depth = 1; edges.test(html); ) {
    const end = edges.lastIndex;
    if (html.startsWith(`<${name}`, end - name.length - 1)) depth++;
    else if (html[end - 1] === '>' && html[end - 2] !== '-' && --depth === 0) return end;
  }
  return undefined;
}

/** The outermost elements with `mark` in their opening tag. One that is never closed has no end, and is the last. */
function* markedElements(html: string, mark: RegExp): Generator<{ start: number; end: number | undefined }> {
  for (let at = 0; at >= 0; ) {
    mark.lastIndex = at;
    const found = mark.exec(html);
    if (!found) return;
    const start = html.lastIndexOf('<', found.index);
    OPENING_TAG.lastIndex = start;
    const name = OPENING_TAG.exec(html)?.[1];
    if (!name || OPENING_TAG.lastIndex <= found.index) {
      at = html.indexOf('<', found.index + 1);
      continue;
    }
    const end = elementEnd(html, name, OPENING_TAG.lastIndex);
    yield { start, end };
    at = end ?? -1;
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
