import type { Line } from '../files/input.js';
import { checkList, faultOf, type HitList, hitsIn, isFields } from '../merge/hit-list.js';
import { type SavedList, withFinders } from './finders.js';
import { itemLines } from './json-places.js';
import { type JsonValue, jsonValues, type Report } from './json-values.js';
import { gatherRows } from './rows.js';

const isList = (value: unknown): boolean => isFields(value) && 'results' in value;
const isHit = (value: unknown): boolean => isFields(value) && 'url' in value && !isList(value);

/** Names a fault by its path within a JSON value. */
type ReportAt = (path: readonly (string | number)[], cause: string, kept?: 'kept') => void;

function checked(value: unknown, report: ReportAt): SavedList[] {
  const faults: string[] = [];
  const path = isFields(value) ? ['results'] : [];
  let list: HitList;
  try {
    list = checkList(
      value,
      (fault) => faults.push(fault),
      (position, fault) => report([...path, position], `hit ${position + 1}: ${fault}`, 'kept'),
    );
  } catch (error) {
    report([], faultOf(error));
    return [];
  }
  const { hits, positions } = list;
  const saved = hitsIn((isFields(value) ? value.results : value) as unknown[]);
  const good = new Set(positions);
  const bad = [...saved.keys()].filter((position) => !good.has(position));
  for (const [at, fault] of faults.entries()) report([...path, bad[at] ?? 0], fault);
  if (hits.length === 0 && faults.length > 0) return [];
  return [{ ...list, hits: hits.map((hit, at) => withFinders(hit, saved[positions[at] ?? at])) }];
}

function* listsIn({ line, lines, value }: JsonValue, report: Report): Generator<SavedList> {
  let places: Map<string, number> | undefined;
  const reportAt: ReportAt = (path, cause, kept) => {
    places ??= itemLines(lines.length > 1 ? lines : []);
    report(places.get(path.join('/')) ?? line, cause, kept);
  };
  if (!Array.isArray(value) || !value.some(isList)) return yield* checked(value, reportAt);
  for (const [at, list] of value.entries()) {
    yield* checked(list, (path, cause, kept) => reportAt([at, ...path], `list ${at + 1}: ${cause}`, kept));
  }
}

/** Each value is a list or an array of lists. A file that starts with a bare hit holds one hit a line. */
export async function* jsonLists(lines: AsyncIterable<Line>, report: Report): AsyncGenerator<SavedList> {
  const rows = gatherRows(report);
  let holdsLists = false;
  for await (const json of jsonValues(lines, report)) {
    if (!holdsLists && isHit(json.value)) {
      if (!rows.add(json.line, json.value)) break;
      continue;
    }
    for (const list of listsIn(json, report)) {
      holdsLists = true;
      yield list;
    }
  }
  yield* rows.lists();
}
