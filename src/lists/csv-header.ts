import { parse } from 'csv-parse/sync';

const DELIMITERS = [',', '\t', ';', '|'];
/** Other names for a column, used where the header lacks the proper one. */
const ALIASES = {
  url: ['link', 'href', '网址', '链接'],
  title: ['标题'],
  snippet: ['content', 'description', 'summary', '摘要'],
  engine: ['引擎'],
  rank: ['position', '排名'],
  query: ['查询'],
};

export interface Header {
  text: string;
  delimiter: string;
  /** In lower case. */
  names: string[];
}

/** The trimmed cells of one record, or nothing if a quote is left open. */
export function cellsOf(text: string, delimiter: string): string[] | undefined {
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  try {
    const [cells] = parse(text, { delimiter, relax_quotes: true, ltrim: delimiter !== '\t', to: 1 });
    return cells?.map((cell) => cell.trim());
  } catch {
    return undefined;
  }
}

function namesOf(cells: string[]): string[] {
  const names = cells.map((cell) => cell.normalize('NFKC').toLowerCase());
  for (const [name, aliases] of Object.entries(ALIASES)) {
    const at = names.findIndex((other) => aliases.includes(other));
    if (at >= 0 && !names.includes(name)) names[at] = name;
  }
  return names;
}

/** A line is the header if some delimiter gives it a `url` column. */
export const headerOf = (text: string): Header | undefined =>
  DELIMITERS.map((delimiter) => ({ text, delimiter, names: namesOf(cellsOf(text, delimiter) ?? []) })).find(
    ({ names }) => names.includes('url'),
  );
