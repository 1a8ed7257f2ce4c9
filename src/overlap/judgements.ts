// Relevance judgements: TREC qrels, a table with named columns, or JSON Lines of {"id", "grades": {url: grade}}.
import { type Line, readLines, rejoined } from '../files/input.js';
import { cellsOf, DELIMITERS, fieldsOf, type Header, headerOf, rowsOf } from '../files/table.js';
import { jsonValues, type Report } from '../lists/json-values.js';
import { isFields } from '../merge/hit-list.js';
import { readAddress } from '../merge/url/address.js';
import { unwrapRedirect } from '../text/redirect.js';

/** A query's grades by the key of each page. */
export type Grades = Map<string, number>;
/** By the id or the text of each query. */
export type Judgements = Map<string, Grades>;

type Add = (line: number, id: string, url: string, grade: unknown) => void;

const GRADE = /^[+-]?\d{1,9}(?:[.,]\d+)?$/;
const COLUMNS = {
  id: ['qid', 'query id', 'topic', 'query'],
  url: ['link', 'doc id', 'corpus id', 'docno'],
  grade: ['relevance', 'rel', 'label', 'judgement', 'judgment', 'rating', 'score'],
};
const QRELS_HEADING = new RegExp(`^(?:grade|${COLUMNS.grade.join('|')})$`, 'i');
/** A quote that stays open for longer is a slip. */
const MAX_LINES_A_ROW = 20;

/** All spellings of an address have one grade. */
export const pageKey = (url: string): string => readAddress(unwrapRedirect(url.trim())).key;

/** Some collections leave out the unused second column, and a spreadsheet saves other delimiters. */
function qrelsCells(text: string): string[] | undefined {
  const cuts = [...DELIMITERS.map((delimiter) => cellsOf(text, delimiter) ?? []), text.trim().split(/\s+/)];
  return cuts.find((cells) => {
    const last = cells.at(-1) ?? '';
    const hasAll = (cells.length === 3 || cells.length === 4) && cells.every(Boolean);
    return hasAll && !/\t/.test(cells.join()) && (GRADE.test(last) || QRELS_HEADING.test(last));
  });
}

async function readQrels(lines: AsyncIterable<Line>, add: Add, report: Report): Promise<void> {
  for await (const { number, text } of lines) {
    if (/^\s*#|^[\s,;]*$|^sep=/.test(text)) continue;
    const cells = qrelsCells(text) ?? [];
    const [url, grade] = cells.slice(-2);
    if (!url || !grade) report(number, 'a judgement must be "QUERY-ID 0 URL GRADE", with a number as its grade');
    else if (!QRELS_HEADING.test(grade)) add(number, cells[0] ?? '', url, grade);
  }
}

async function readTable(header: Header, lines: AsyncIterable<Line>, add: Add, report: Report): Promise<void> {
  for await (const row of rowsOf(header, lines, MAX_LINES_A_ROW)) {
    const fields = fieldsOf(row, header);
    if (typeof fields === 'string') report(row.number, fields);
    else if (!fields.id || !fields.url) report(row.number, "a judgement needs its query's id and a URL");
    else add(row.number, fields.id, fields.url, fields.grade);
  }
}

async function readJson(lines: AsyncIterable<Line>, add: Add, report: Report): Promise<void> {
  for await (const { line, value } of jsonValues(lines, report)) {
    for (const item of [value].flat()) {
      const id = isFields(item) ? (item.id ?? item.query) : undefined;
      if (!isFields(item) || !isFields(item.grades) || (typeof id !== 'string' && typeof id !== 'number')) {
        report(line, 'a query\'s judgements must be {"id", "grades": {url: grade}}');
        continue;
      }
      for (const [url, grade] of Object.entries(item.grades)) add(line, String(id).trim(), url, grade);
    }
  }
}

/** `report` is told of each bad line or grade, and the rest still comes. */
export async function readJudgements(path: string, report: Report): Promise<Judgements> {
  const judgements: Judgements = new Map();
  const add: Add = (line, id, url, written) => {
    const grade = typeof written === 'string' && GRADE.test(written) ? Number(written.replace(',', '.')) : written;
    if (typeof grade !== 'number' || !Number.isFinite(grade)) return report(line, `the grade of ${url} is no number`);
    const grades = judgements.get(id) ?? new Map();
    const key = pageKey(url);
    // TREC marks spam with a negative grade, which gains nothing.
    judgements.set(id, grades.set(key, Math.max(grade, grades.get(key) ?? 0)));
  };
  const lines = readLines(path);
  const { done, value: first } = await lines.next();
  if (done) return judgements;
  const header = headerOf(first.text, COLUMNS, ['grade']);
  if (header?.names.includes('id') && header.names.includes('url')) await readTable(header, lines, add, report);
  else await (/^\s*[[{]/.test(first.text) ? readJson : readQrels)(rejoined([first], lines), add, report);
  return judgements;
}
