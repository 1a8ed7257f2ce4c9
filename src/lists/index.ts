import { type Line, readLines, rejoined } from '../files/input.js';
import { type Header, LEADING_LINES } from '../files/table.js';
import { csvLists, listHeaderOf } from './csv.js';
import type { SavedList } from './finders.js';
import { jsonLists } from './json.js';
import type { Report } from './json-values.js';

/** What marks a text as lists. */
export interface Signs {
  startsJson: RegExp;
  isHeader(header: Header): boolean;
}

const ANY_LISTS: Signs = { startsJson: /^\s*(\{|\[\s*($|[{\]]))/, isHeader: () => true };

/** Names that differ only in case, width, or the spaces and full stop around them are one engine's. */
export const engineKey = (name: string): string => name.normalize('NFKC').trim().toLowerCase().replace(/\.$/, '');

/** Calls each engine as the file first does. */
async function* speltAlike(lists: AsyncIterable<SavedList>): AsyncGenerator<SavedList> {
  const spellings = new Map<string, string>();
  for await (const list of lists) {
    for (const named of list.hits.flatMap((hit) => [hit, ...(hit.finders ?? [])])) {
      if (named.engine === undefined) continue;
      const key = engineKey(named.engine);
      named.engine = spellings.get(key) ?? named.engine.normalize('NFKC').trim();
      spellings.set(key, named.engine);
    }
    yield list;
  }
}

/** The lists in a text. If its leading lines show none, it is given back whole, so that a pipe is read only once. */
export async function findLists(
  lines: AsyncGenerator<Line>,
  { startsJson, isHeader }: Signs,
  report: Report,
): Promise<{ lists: AsyncIterable<SavedList> } | { leading: Line[]; all: AsyncIterable<Line> }> {
  const leading: Line[] = [];
  while (leading.length < LEADING_LINES) {
    const { done, value: line } = await lines.next();
    if (done) break;
    leading.push(line);
    if (startsJson.test(line.text)) return { lists: speltAlike(jsonLists(rejoined(leading, lines), report)) };
    const header = listHeaderOf(line.text);
    if (header && isHeader(header)) return { lists: speltAlike(csvLists(header, lines, report)) };
  }
  return { leading, all: rejoined(leading, lines) };
}

/**
 * The lists in a file, or in standard input for `-`: JSON Lines, JSON or CSV, told apart by content.
 * `report` is told of each bad line, hit or list, and all that is good still comes.
 */
export async function* readLists(path: string, report: Report): AsyncGenerator<SavedList> {
  const lines = readLines(path);
  try {
    const found = await findLists(lines, ANY_LISTS, report);
    if ('lists' in found) return yield* found.lists;
    const [first] = found.leading;
    if (first) report(first.number, 'this is neither a list in JSON nor a CSV header with a "url" column');
  } finally {
    await lines.return(undefined);
  }
}
