// The file is `{"format": 1, "entries": {KEY: {"value", "until"?}}}`. A writer creates the lock file, fills it with the
// new content and renames it over the old, so readers need no lock and a killed writer leaves the old content whole.
import {
  closeSync,
  fchownSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Change, type Entry, inForce, put, type Table } from './table.js';

const STATE_FILE = 'state.json';
const FORMAT = 1;
/** A writer holds the lock for under a millisecond, so one this old belongs to a process that was killed. */
const STALE_LOCK_MS = 500;
const LOCK_POLL_MS = 3;
/** File times can be this coarse, so a younger file may change without a sign. */
const SETTLED_MS = 2000;
/** After a failed write, the file is left alone for this long. */
const RETRY_MS = 60_000;

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;
const isEntry = (entry: Partial<Entry> | null): entry is Entry =>
  typeof entry?.value === 'string' && ['number', 'undefined'].includes(typeof entry.until);

/** A damaged file counts as empty: all that it held can be learnt again. */
function readEntries(path: string): Map<string, Entry> {
  let stored: { format?: number; entries?: Record<string, Entry> } | null = null;
  try {
    stored = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    if (!(error instanceof SyntaxError) && codeOf(error) !== 'ENOENT') throw error;
  }
  if (Number(stored?.format) > FORMAT) throw new Error('a newer release wrote it');
  return new Map(Object.entries(stored?.entries ?? {}).filter(([, entry]) => isEntry(entry)));
}

/** The open lock file, or nothing while another process has it. */
function tryLock(lock: string): number | undefined {
  try {
    return openSync(lock, 'wx', 0o600);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
  const held = statSync(lock, { throwIfNoEntry: false });
  if (held && Math.abs(Date.now() - held.mtimeMs) > STALE_LOCK_MS) rmSync(lock, { force: true });
  return undefined;
}

/** One command under sudo must not lock the server's user out of the file. */
function leaveToOwnerOf(folder: string, file: number): void {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = statSync(folder);
  try {
    fchownSync(file, uid, gid);
  } catch {
    // Some file systems have no owners, and some containers may not change them.
  }
}

/** A table that the processes of one machine share. Where the file cannot be used, it goes on in memory. */
export function fileTable(dataDir: string, warn: (message: string) => void): Table {
  const path = join(dataDir, STATE_FILE);
  const lock = `${path}.lock`;
  let stored = new Map<string, Entry>();
  let storedStamp: string | undefined;
  /** Changes that could not be written. They outrank the file until a write takes them along. */
  const unsaved = new Map<string, Entry | undefined>();
  let retryAt = 0;

  function refresh(): void {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      const stamp = stats ? `${stats.ino}:${stats.mtimeMs}` : 'none';
      if (stamp === storedStamp) return;
      storedStamp = !stats || Date.now() - stats.mtimeMs > SETTLED_MS ? stamp : undefined;
      stored = readEntries(path);
    } catch {
      // The next write says what is wrong.
    }
  }

  const current = (key: string) => inForce(unsaved.has(key) ? unsaved.get(key) : stored.get(key));

  /** Gives nothing if the lock was not to be had, or was taken for stale while this process stood still. */
  function tryWrite<T>(key: string, change: Change<T>): { result: T } | undefined {
    const file = tryLock(lock);
    if (file === undefined) return undefined;
    let renamed = false;
    const isOurs = () => fstatSync(file).nlink > 0;
    try {
      stored = readEntries(path);
      const [next, result] = change(current(key));
      const entries = new Map(stored);
      for (const [other, entry] of unsaved) put(entries, other, entry);
      put(entries, key, next);
      writeFileSync(file, JSON.stringify({ format: FORMAT, entries: Object.fromEntries(entries) }));
      leaveToOwnerOf(dataDir, file);
      if (!isOurs()) return undefined;
      renameSync(lock, path);
      renamed = true;
      unsaved.clear();
      stored = entries;
      return { result };
    } finally {
      if (!renamed && isOurs()) rmSync(lock, { force: true });
      closeSync(file);
    }
  }

  async function write<T>(key: string, change: Change<T>): Promise<T> {
    mkdirSync(dataDir, { recursive: true });
    for (const end = performance.now() + 4 * STALE_LOCK_MS; performance.now() < end; await sleep(LOCK_POLL_MS)) {
      const written = tryWrite(key, change);
      if (written) return written.result;
    }
    throw new Error('it stays locked');
  }

  function get(key: string): Entry | undefined {
    refresh();
    return current(key);
  }

  return {
    get,
    async update(key, change) {
      const before = get(key);
      const [wanted, outcome] = change(before);
      if (wanted === before) return outcome;
      if (performance.now() >= retryAt) {
        try {
          return await write(key, change);
        } catch (error) {
          const cause = codeOf(error) ?? (error as Error).message;
          if (retryAt === 0) warn(`cannot write ${path} (${cause}), so pauses and daily counts end with this process`);
          retryAt = performance.now() + RETRY_MS;
        }
      }
      const [next, result] = change(current(key));
      unsaved.set(key, next);
      return result;
    },
  };
}
