// "Have I seen this document?" The main thread's side of a collection, which only passes documents on.
import { Piscina } from 'piscina';
import { inThread, PageLimitError } from '../../extract/pool.js';
import { InputError } from '../../model/input-error.js';
import { type CheckedDocument, checkDocument, checkId } from './document.js';
import { collectionFile } from './location.js';
import type { read } from './reading.js';
import type * as tasks from './thread.js';
import type { Outcome, ThreadData } from './thread.js';
import type { DedupCollection, DedupSettings, DedupVerdict } from './types.js';

/** By way of the package's root, since only compiled code can run in a thread. */
const THREAD = new URL('../../../dist/dedup/service/thread.js', import.meta.url).href;
/** A text this long takes a few milliseconds to read, which the checks behind it can wait. */
const MAX_SHORT_CHARACTERS = 30_000;

const readInPool = inThread<typeof read>('dedup/service/reading.js', 'read');

/** The collection's file cannot be used. The message names it, and says what to do. */
export class CollectionError extends Error {
  override readonly name = 'CollectionError';
  readonly code = 'collection_unavailable';
}

type Tasks = typeof tasks;
type ValueOf<Name extends keyof Tasks> = Extract<Awaited<ReturnType<Tasks[Name]>>, { value: unknown }>['value'];

export class CollectionThread {
  readonly #thread: Piscina;
  readonly #method: ThreadData['method'];
  readonly #running = new Set<Promise<unknown>>();
  #closed: Promise<void> | undefined;

  constructor(workerData: ThreadData) {
    this.#method = workerData.method;
    const one = { minThreads: 1, maxThreads: 1 };
    this.#thread = new Piscina({ ...one, filename: THREAD, workerData, execArgv: [], recordTiming: false });
    // A thread that fails is replaced, and the new one opens the file again.
    this.#thread.on('error', () => {});
  }

  /** Any other call opens the file too. */
  open(): Promise<void> {
    return this.#tracked(() => this.#run('open', undefined));
  }

  check(document: CheckedDocument): Promise<DedupVerdict> {
    const isShort = !document.isHtml && document.title.length + document.content.length <= MAX_SHORT_CHARACTERS;
    return this.#tracked(async () =>
      isShort ? this.#run('check', document) : this.#run('checkReading', await this.#readApart(document)),
    );
  }

  forget(id: CheckedDocument['id']): Promise<boolean> {
    return this.#tracked(() => this.#run('forget', id));
  }

  close(): Promise<void> {
    this.#closed ??= Promise.allSettled(this.#running)
      .then(() => this.#run('close', undefined))
      .finally(() => this.#thread.destroy());
    return this.#closed;
  }

  #readApart(document: CheckedDocument): ReturnType<typeof read> {
    return readInPool({ document, method: this.#method }).catch((error) => {
      if (!(error instanceof PageLimitError)) throw error;
      throw new InputError('bad_document', `the document cannot be compared: ${error.message}`);
    });
  }

  async #tracked<T>(work: () => Promise<T>): Promise<T> {
    if (this.#closed) throw new CollectionError('the collection is closed');
    const running = work();
    this.#running.add(running);
    return running.finally(() => this.#running.delete(running));
  }

  async #run<Name extends keyof Tasks>(name: Name, input: Parameters<Tasks[Name]>[0]): Promise<ValueOf<Name>> {
    const outcome: Outcome<ValueOf<Name>> = await this.#thread.run(input, { name });
    if ('unavailable' in outcome) throw new CollectionError(outcome.unavailable);
    return outcome.value;
  }
}

/** The library's collection, which takes its input unchecked. */
export async function openCollection(
  dataDir: string,
  name: string,
  settings: Required<DedupSettings>,
): Promise<DedupCollection> {
  const thread = new CollectionThread({ ...settings, file: collectionFile(dataDir, name) });
  await thread.open().catch(async (error) => {
    await thread.close();
    throw error;
  });
  return {
    check: async (document) => thread.check(checkDocument(document)),
    forget: async (id) => thread.forget(checkId(id)),
    close: () => thread.close(),
  };
}
