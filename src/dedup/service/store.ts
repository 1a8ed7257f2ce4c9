import type { SqliteFile } from '../../files/sqlite-file.js';
import { openFile } from './file.js';
import type { Finder } from './method.js';
import { passagesFinder } from './passages.js';
import type { Reading } from './reading.js';
import { simhashFinder } from './simhash.js';
import type { DedupSettings, DedupVerdict } from './types.js';

type Finding = Omit<DedupVerdict, 'id'>;

interface Stored {
  row: number;
  digest: Uint8Array | null;
  sketch: Uint8Array | null;
}

const NO_ROW = 0;
const NEW: Finding = { duplicateOf: null };

const asBlob = (bytes: Uint8Array | undefined): Buffer | null => (bytes ? Buffer.from(bytes) : null);

/** The documents that were new. Duplicates are not kept, so a chain of small edits cannot join different texts. */
export class Store {
  readonly #db: SqliteFile;
  readonly #finder: Finder;

  constructor(file: string, { method, index }: Required<DedupSettings>) {
    this.#db = openFile(file, method);
    this.#finder = method === 'simhash' ? simhashFinder(this.#db, index) : passagesFinder(this.#db);
  }

  prepare(): void {
    this.#finder.prepare?.();
  }

  /** Looking and adding are one transaction under the file's lock, so of equal documents exactly one is new. */
  check(reading: Reading): DedupVerdict {
    this.prepare();
    const { id, add, digest } = reading;
    const work = (): Finding => {
      const earlier = this.#stored(id);
      // A feed is read again and again, and most of its items have not changed.
      if (digest && earlier?.digest && Buffer.compare(digest, earlier.digest) === 0) return NEW;
      const finding = this.#find(reading, earlier?.row ?? NO_ROW);
      if (add && earlier) this.#remove(earlier);
      if (add && finding.duplicateOf === null) this.#insert(reading);
      return finding;
    };
    return { id, ...(add ? this.#db.write(work) : this.#db.read(work)) };
  }

  forget(id: Reading['id']): boolean {
    return this.#db.write(() => {
      const stored = this.#stored(id);
      if (stored) this.#remove(stored);
      return stored !== undefined;
    });
  }

  close(): void {
    this.#db.close();
  }

  #stored(id: Reading['id']): Stored | undefined {
    return this.#db.get<Stored>('SELECT row, digest, sketch FROM documents WHERE id = ?', String(id));
  }

  /** The digest comes first, because a method looks at only so many pages of a crowded template. */
  #find({ digest, sketch, notCompared }: Reading, except: number): Finding {
    if (!digest) return { ...NEW, why: `not compared: ${notCompared}` };
    const equal = this.#db.get<{ row: number }>('SELECT row FROM documents WHERE digest = ?', asBlob(digest));
    if (equal) return { duplicateOf: this.#idAt(equal.row), why: 'the same words' };
    const matches = sketch ? this.#finder.matches(sketch, except) : [];
    const [best] = matches.sort((a, b) => b.similarity - a.similarity || a.row - b.row);
    if (!best) return NEW;
    const why = `about ${Math.round(100 * best.similarity)}% of their wording is shared`;
    return { duplicateOf: this.#idAt(best.row), why };
  }

  #idAt(row: number): Reading['id'] {
    type Named = { id: string; id_is_number: number };
    const { id, id_is_number } = this.#db.get('SELECT id, id_is_number FROM documents WHERE row = ?', row) as Named;
    return id_is_number ? Number(id) : id;
  }

  #insert({ id, digest, sketch }: Reading): void {
    const row = this.#db.run(
      'INSERT INTO documents (id, id_is_number, digest, sketch) VALUES (?, ?, ?, ?)',
      ...[String(id), Number(typeof id === 'number'), asBlob(digest), asBlob(sketch?.bytes)],
    );
    if (sketch) this.#finder.added?.(row, sketch.bytes);
  }

  #remove({ row, sketch }: Stored): void {
    if (sketch) this.#finder.removed?.(row, sketch);
    this.#db.run('DELETE FROM documents WHERE row = ?', row);
  }
}
