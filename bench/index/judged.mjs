// Collections with known answers. Each is `{ name, measure, pages(), queries }`, and a query is `{ text, grades }`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gunzipSync, inflateSync } from 'node:zlib';
import { scanPage } from '../../dist/extract/scan.js';

export const BASE = 'https://manual.example/';

const readLines = (bytes) =>
  String(bytes)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const gradesOf = (files) => Object.fromEntries(files.map((file) => [file, 1]));
const scanned = (file, html) => [BASE + file, scanPage(html, { url: BASE + file })];

/** The manual's own indexes are left out, since they are the answers. */
function* pagesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).sort();
  for (const file of files.filter((name) => name.endsWith('.html') && !/(^|\/)_\w+\/|(gen|mod|book)index/.test(name))) {
    yield scanned(file, readFileSync(join(folder, file)));
  }
}

/** A Sphinx manual's `objects.inv` lists its functions, options, glossary terms and labelled sections. */
function sphinxQueries(folder) {
  const bytes = readFileSync(join(folder, 'objects.inv'));
  const list = String(inflateSync(bytes.subarray(bytes.indexOf('\n', bytes.indexOf('zlib')) + 1)));
  const files = new Map();
  for (const [, name, kind, file, shown] of list.matchAll(/^(.+?) (\S+:\S+) -?\d+ ([^#\s]+)\S* (.*)$/gm)) {
    const text = /^std:(label|doc)$/.test(kind) ? shown : name;
    if (/^\w/.test(text) && !/(gen|mod)index/.test(file)) files.set(text, [...(files.get(text) ?? []), file]);
  }
  return [...files].map(([text, answers]) => ({ text, grades: gradesOf(answers) }));
}

/** A DocBook manual's index names the pages for each term. */
function docBookQueries(folder) {
  const html = readFileSync(join(folder, 'bookindex.html'), 'utf8');
  return [...html.matchAll(/<dt id="[^"]*">([\w .]+), (<a class="indexterm".*?)(?:<\/dt>|$)/gm)].map(
    ([, text, links]) => ({
      text,
      grades: gradesOf([...links.matchAll(/href="([^"#]+)/g)].map(([, file]) => file)),
    }),
  );
}

function collection(stem) {
  return {
    name: basename(stem),
    measure: 'nDCG@10',
    *pages() {
      for (const { id, title, text } of readLines(gunzipSync(readFileSync(`${stem}.docs.jsonl.gz`)))) {
        yield scanned(id, `<title>${escaped(title)}</title><p>${escaped(text)}</p>`);
      }
    },
    queries: readLines(readFileSync(`${stem}.queries.jsonl`)).map(({ query, grades }) => ({ text: query, grades })),
  };
}

/** `path` is a manual's folder, or `NAME.queries.jsonl` with `NAME.docs.jsonl.gz` beside it. */
export function judgedSet(path) {
  if (path.endsWith('.queries.jsonl')) return collection(path.slice(0, -'.queries.jsonl'.length));
  const queries = existsSync(join(path, 'objects.inv')) ? sphinxQueries(path) : docBookQueries(path);
  return { name: basename(dirname(path)), measure: 'MRR@10', pages: () => pagesIn(path), queries };
}

const dcg = (gains) => gains.slice(0, 10).reduce((sum, gain, at) => sum + gain / Math.log2(at + 2), 0);

export function scoreOf(measure, hits, grades) {
  const gains = hits.map(({ url }) => grades[url.slice(BASE.length).replace(/#.*/, '')] ?? 0);
  if (measure === 'MRR@10') return 1 / (gains.findIndex(Boolean) + 1 || Infinity);
  return dcg(gains) / (dcg(Object.values(grades).sort((a, b) => b - a)) || 1);
}
