import type { Collection } from '../../dedup/collection.js';
import { readAhead } from '../../extract/pool.js';
import type { Progress } from '../progress.js';
import { Catalogue, type Catalogued } from './catalogue.js';
import { documentsIn, faultOf } from './documents.js';
import type { InputFile } from './sources.js';

/** A file with a fault on every line would bury the other messages. */
const MAX_NOTES_A_FILE = 20;

export interface Reading {
  entries: Catalogued[];
  /** The sources that could not be read, or not to their end. */
  failed: Set<InputFile>;
  badLines: number;
}

/** Streams every document into the collection, and names what cannot be read. */
export async function readAll(
  sources: InputFile[],
  collection: Collection,
  progress: Progress,
  warn: (message: string) => void,
): Promise<Reading> {
  let notes = 0;
  const noteLine = (message: string) => {
    if (++notes <= MAX_NOTES_A_FILE) warn(message);
  };
  const catalogue = new Catalogue(noteLine);
  const reading: Reading = { entries: catalogue.entries, failed: new Set(), badLines: 0 };

  let at = 0;
  const leaveFile = () => {
    if (notes > MAX_NOTES_A_FILE) warn(`${sources[at]?.path} has ${notes - MAX_NOTES_A_FILE} more such lines`);
    notes = 0;
    at++;
  };

  const outcomes = readAhead(
    documentsIn(sources),
    ({ read }) => read(),
    ({ size }) => size,
  );
  for await (const [unread, outcome] of outcomes) {
    const { source, line } = unread;
    while (sources[at] !== source) leaveFile();
    if (outcome.status === 'fulfilled') {
      catalogue.add(source, { ...outcome.value, line });
      collection.add(outcome.value.page);
      progress.update(catalogue.entries.length, sources.length > 1 ? `file ${at + 1} of ${sources.length}` : '');
    } else if (line === 0) {
      reading.failed.add(source);
      warn(faultOf(unread, outcome.reason));
    } else {
      reading.badLines++;
      noteLine(faultOf(unread, outcome.reason));
    }
  }
  leaveFile();
  progress.finish();
  return reading;
}
