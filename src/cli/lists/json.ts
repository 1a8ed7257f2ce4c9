import { checkList, faultOf, type HitList, isFields } from '../../merge/hit-list.js';
import type { Line } from '../input.js';
import { type SavedList, withFinders } from './finders.js';
import { type JsonValue, jsonValues, type Report } from './json-values.js';
import { gatherRows } from './rows.js';

const isList = (value: unknown): boolean => isFields(value) && 'results' in value;
const isHit = (value: unknown): boolean => isFields(value) && 'url' in value && !isList(value);

function checked({ line, value }: JsonValue, report: Report): SavedList[] {
  const faults: string[] = [];
  let list: HitList | undefined;
  try {
    list = checkList(value, (fault) => faults.push(fault));
  } catch (error) {
    faults.push(faultOf(error));
  }
  for (const fault of faults) report(line, fault);
  if (!list || (list.hits.length === 0 && faults.length > 0)) return [];
  const saved = (isFields(value) ? value.results : value) as unknown[];
  const { hits, positions } = list;
  return [{ ...list, hits: hits.map((hit, at) => withFinders(hit, saved[positions[at] ?? at])) }];
}

function* listsIn({ line, value }: JsonValue, report: Report): Generator<SavedList> {
  if (!Array.isArray(value) || !value.some(isList)) return yield* checked({ line, value }, report);
  for (const [at, list] of value.entries()) {
    yield* checked({ line, value: list }, (_, cause) => report(line, `list ${at + 1}: ${cause}`));
  }
}

/** Each value is a list or an array of lists. A file that starts with a bare hit holds one hit a line. */
export async function* jsonLists(lines: AsyncIterable<Line>, report: Report): AsyncGenerator<SavedList> {
  const rows = gatherRows(report);
  let holdsLists = false;
  for await (const { line, value } of jsonValues(lines, report)) {
    if (!holdsLists && isHit(value)) {
      if (!rows.add(line, value)) break;
      continue;
    }
    for (const list of listsIn({ line, value }, report)) {
      holdsLists = true;
      yield list;
    }
  }
  yield* rows.lists();
}
