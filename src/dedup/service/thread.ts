// The thread that holds one collection. SQLite's calls block, and so does sorting millions of simhashes.
import { workerData } from 'piscina';
import { hasSqliteCode, StoreError } from '../../files/sqlite-file.js';
import type { CheckedDocument } from './document.js';
import { type Reading, read } from './reading.js';
import { Store } from './store.js';
import type { DedupSettings } from './types.js';

export interface ThreadData extends Required<DedupSettings> {
  file: string;
}

/** Only an error's message would cross to the main thread, so what the operator can mend comes back as a value. */
export type Outcome<T> = { value: T } | { unavailable: string };

const { file, ...settings } = workerData as ThreadData;
let store: Store | undefined;

/** A file that cannot be opened is tried again by the next call, so mending it needs no restart. */
function withStore<T>(work: (store: Store) => T): Outcome<T> {
  try {
    store ??= new Store(file, settings);
    return { value: work(store) };
  } catch (error) {
    if (error instanceof StoreError) return { unavailable: error.message };
    if (!hasSqliteCode(error, 'SQLITE_BUSY')) throw error;
    return { unavailable: `${file} is locked by another program. Try again when that has finished.` };
  }
}

export const open = () => withStore((store) => store.prepare());

export const checkReading = (reading: Reading) => withStore((store) => store.check(reading));

export const check = async (document: CheckedDocument) =>
  checkReading(await read({ document, method: settings.method }));

export const forget = (id: Reading['id']) => withStore((store) => store.forget(id));

export const close = (): Outcome<void> => ({ value: store?.close() });
