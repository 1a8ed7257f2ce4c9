import type { Collection } from '../../dedup/collection.js';
import type { Progress } from '../progress.js';
import { Catalogue, type Catalogued } from './catalogue.js';
import { readDocuments } from './documents.js';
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

  for (const [at, source] of sources.entries()) {
    const onFault = (message: string, line: number) => {
      if (line === 0) {
        reading.failed.add(source);
        warn(message);
        return;
      }
      reading.badLines++;
      noteLine(message);
    };
    notes = 0;
    for await (const document of readDocuments(source, onFault)) {
      catalogue.add(source, document);
      collection.add(document.page);
      progress.update(catalogue.entries.length, sources.length > 1 ? `file ${at + 1} of ${sources.length}` : '');
    }
    if (notes > MAX_NOTES_A_FILE) warn(`${source.path} has ${notes - MAX_NOTES_A_FILE} more such lines`);
  }
  progress.finish();
  return reading;
}
