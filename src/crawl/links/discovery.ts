import type { SeenUrls } from '../seen/types.js';
import type { StateFile } from '../state/file.js';
import type { Task } from '../types.js';

/** After a drain the next one waits this many times as long, which holds draining to a twentieth of the time. */
const REST_FACTOR = 19;

type Enqueue = (tasks: Iterable<Task>) => Promise<void>;

function* parseEach(blocks: Iterable<string[]>): Generator<Task> {
  for (const notes of blocks) yield* notes.map((note) => JSON.parse(note));
}

/** Takes links through the seen-URL check to the scheduler. Those that await their check are logged against a crash. */
export class Discovery {
  readonly #file: StateFile;
  readonly #seen: SeenUrls;
  readonly #enqueue: Enqueue;
  readonly #depthMatters: boolean;
  #restUntil = 0;

  /** Where depth is limited, a shorter way to a seen URL is news: it may bring that page's links within the limit. */
  constructor(file: StateFile, seen: SeenUrls, enqueue: Enqueue, depthMatters: boolean) {
    this.#file = file;
    this.#seen = seen;
    this.#enqueue = enqueue;
    this.#depthMatters = depthMatters;
  }

  get due(): boolean {
    return this.#seen.full || (this.#seen.waiting > 0 && performance.now() >= this.#restUntil);
  }

  /** Takes up what an earlier run logged and did not drain. */
  async recover(): Promise<void> {
    const sql = 'SELECT rowid, tasks FROM found WHERE rowid > ? ORDER BY rowid LIMIT 1';
    const after = (rowid: number) => this.#file.get<{ rowid: number; tasks: string }>(sql, rowid);
    for (let row = after(0); row; row = after(row.rowid)) this.#check(JSON.parse(row.tasks));
    await this.drain();
  }

  /** Returns how many of the tasks may be new. */
  offer(tasks: Task[]): number {
    const waiting = this.#check(tasks);
    if (waiting.length > 0) this.#file.run('INSERT INTO found VALUES (?)', JSON.stringify(waiting));
    return waiting.length;
  }

  async drain(): Promise<void> {
    if (this.#seen.waiting === 0) return;
    const started = performance.now();
    await this.#seen.drain((blocks) => this.#enqueue(parseEach(blocks)));
    this.#file.run('DELETE FROM found');
    this.#restUntil = performance.now() + (performance.now() - started) * REST_FACTOR;
  }

  #check(tasks: Task[]): Task[] {
    const urls = tasks.map(({ url, depth }) => (this.#depthMatters ? `${url} ${depth}` : url));
    return this.#seen.add(urls, (index) => JSON.stringify(tasks[index])).map((index) => tasks[index] as Task);
  }
}
