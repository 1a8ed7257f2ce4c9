import { timeOfDate } from '../../text/date.js';
import { readDates } from '../../text/written-date.js';
import type { Catalogued } from './catalogue.js';
import { placeOf } from './documents.js';
import type { InputFile } from './sources.js';

/** A column of unreadable dates would bury the other messages. */
const MAX_DATES_NAMED = 10;

/** Sets when each entry was published. A file's dates are read together, since they settle each other's order. */
export function settleDates(entries: readonly Catalogued[], warn: (message: string) => void): void {
  const bySource = new Map<InputFile, Catalogued[]>();
  for (const entry of entries) {
    if (entry.date !== undefined) bySource.get(entry.source)?.push(entry) ?? bySource.set(entry.source, [entry]);
  }
  let faults = 0;
  for (const dated of bySource.values()) {
    const dates = readDates(dated.map(({ date }) => date));
    for (const [at, entry] of dated.entries()) {
      const { date, fault } = dates[at] ?? {};
      if (date) entry.published = timeOfDate(date);
      if (fault && ++faults <= MAX_DATES_NAMED) warn(`${placeOf(entry.source, entry.line)}: ${fault}`);
    }
  }
  if (faults > MAX_DATES_NAMED) warn(`${faults - MAX_DATES_NAMED} more dates are not used`);
}
