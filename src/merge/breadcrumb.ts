const CRUMB = ' › ';
/** Bounds the work on a path. */
const LONGEST_URL = 1000;

/** How many characters two texts have alike at their start. */
function commonStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * A title without the displayed address that a scraper has glued before it: `tea.example › brewBrewing tea`.
 * Only the hit's own address tells where the last crumb ends.
 */
export function withoutBreadcrumb(title: string, url: string): string {
  if (!title.includes(CRUMB)) return title;
  const [first = '', ...crumbs] = title.split(CRUMB);
  const parsed = url.length <= LONGEST_URL && URL.parse(url);
  if (!parsed || !first.endsWith(parsed.hostname.replace(/^www\./, ''))) return title;
  const last = crumbs.at(-1) ?? '';
  const tails = parsed.pathname.split('/').map((_, at, segments) => segments.slice(at).join('/'));
  const shown = Math.max(...tails.map((tail) => commonStart(last, tail)));
  const rest = last.slice(shown).replace(/^(?:\.{3}|…) ?/, '');
  return shown > 0 && /^[^\p{Ll} ]/u.test(rest) ? rest : title;
}
