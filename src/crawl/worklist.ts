import type { Store } from '../local-index/index.js';
import type { Answer } from './fetch/answer.js';
import type { Fetched } from './fetch/fetcher.js';
import type { Frontier, Lease } from './frontier/types.js';
import { Indexer } from './indexer.js';
import { Discovery } from './links/discovery.js';
import { leadsOf, leadsOfSitemap, startTask } from './links/leads.js';
import { Scope } from './links/scope.js';
import { costOf } from './links/traps.js';
import { Beast } from './schedule/beast.js';
import { Newcomers } from './schedule/newcomers.js';
import { Scheduler } from './schedule/scheduler.js';
import { Star } from './schedule/star.js';
import { Veuniq } from './seen/veuniq.js';
import type { StateFile } from './state/file.js';
import type { Pass } from './state/pass.js';
import { type PastVisit, type Visit, Visits } from './state/visits.js';
import type { CrawlOptions, Task } from './types.js';

/**
 * Until this share of the page cap is used, a fast site need not wait for a slow one to finish its round. It is the
 * most that a trap can gain by being fast.
 */
const UNBUDGETED_SHARE = 1 / 4;

export interface Job {
  lease: Lease;
  before?: PastVisit;
}

interface Done extends Job {
  visit: Visit;
  leads: Task[];
}

/**
 * What is left to do and what is done. Its calls must not overlap. Each visit is written to the index, then to the
 * crawl's state with its links, and only then taken off the frontier; each step is safe to repeat after a crash.
 */
export class Worklist {
  readonly visits: Visits;
  readonly indexer: Indexer;
  readonly #options: CrawlOptions;
  readonly #file: StateFile;
  readonly #store: Store;
  readonly #scope: Scope;
  readonly #star: Star;
  readonly #scheduler: Scheduler;
  readonly #newcomers: Newcomers;
  readonly #discovery: Discovery;
  readonly #latecomers: Iterator<Task>;

  constructor(options: CrawlOptions, file: StateFile, frontier: Frontier, pass: Pass, store: Store) {
    this.#options = options;
    this.#file = file;
    this.#store = store;
    this.#scope = new Scope(options);
    this.#star = new Star(file);
    this.#scheduler = new Scheduler(frontier, new Beast((domain) => this.#star.budgetOf(domain)));
    this.visits = new Visits(file, pass.number);
    this.#newcomers = new Newcomers(this.visits, pass.unfinished, options.maxPages);
    this.#latecomers = this.visits.overdue();
    const enqueue = (tasks: Iterable<Task>) => this.#scheduler.add(this.#newcomers.admit(tasks));
    this.#discovery = new Discovery(file, new Veuniq(pass.seenDir), enqueue, options.maxDepth !== undefined);
    this.indexer = new Indexer(store, this.visits, this.#scope);
  }

  get queued(): number {
    return this.#scheduler.queued;
  }

  /** Every run offers the start URLs and the pages of earlier passes. Those that were offered before are seen. */
  async open(): Promise<void> {
    for (const url of this.visits.entrances()) this.#scope.adopt(url);
    await this.#scheduler.recover();
    await this.#discovery.recover();
    this.#discovery.offer(this.#options.startUrls.map(startTask));
    for (const tasks of this.visits.overdueBatches()) {
      this.#discovery.offer(tasks);
      if (this.#discovery.due) await this.#discovery.drain();
    }
    await this.#discovery.drain();
  }

  /** The next URL to fetch, if a host is ready and the page cap has room beside the `running` jobs. */
  async next(running: number, isReady: (host: string) => boolean): Promise<Job | undefined> {
    const { maxPages } = this.#options;
    if (this.visits.pages + running >= maxPages) return undefined;
    if (this.#discovery.due) await this.#discovery.drain();
    for (;;) {
      const lease = await this.#scheduler.next({
        isReady,
        firstOnly: this.visits.held + running >= maxPages,
        laterRounds: this.visits.pages < maxPages * UNBUDGETED_SHARE,
      });
      if (!lease) return undefined;
      const job = { lease, before: this.visits.last(lease.task.url) };
      if (!job.before?.inThisPass && this.#scope.admits(lease.task)) return job;
      await this.#settleUnfetched(job);
    }
  }

  /** With no job running, whether `next` will ever give another. */
  async hasMore(): Promise<boolean> {
    if (this.#hasRoomForAny()) return true;
    await this.#discovery.drain();
    if (!this.#hasRoomForAny()) await this.#queueLatecomers();
    return this.#hasRoomForAny();
  }

  /** A displaced page goes back to its queue, which marks its section as unfinished for the next pass too. */
  async dropDisplaced(): Promise<void> {
    for (const task of this.#newcomers.displaced()) {
      const { url, depth } = task;
      await this.#scheduler.add([task]);
      this.visits.save(url, { ...this.indexer.drop(url, { outcome: 'skipped' }), depth }, this.visits.last(url));
    }
  }

  /** Jobs that ended together share their commits, which are the dearest part of a page. */
  async settle(results: [Job, Fetched][]): Promise<void> {
    const answered: [Job, Answer][] = [];
    for (const [job, { answer, sitemaps }] of results) {
      this.#offer(sitemaps);
      if (!(await this.#retry(job.lease, answer))) answered.push([job, answer]);
    }
    if (answered.length === 0) return;
    await this.#record(this.#store.transaction(() => answered.map(([job, answer]) => this.#index(job, answer))));
  }

  #hasRoomForAny(): boolean {
    const { maxPages } = this.#options;
    return (
      this.visits.pages < maxPages && (this.visits.held < maxPages ? this.queued : this.#scheduler.queuedFirst) > 0
    );
  }

  /** Queues the known pages that were left to come last, and no more of them than the cap has room for. */
  async #queueLatecomers(): Promise<void> {
    const tasks: Task[] = [];
    while (this.visits.pages + tasks.length < this.#options.maxPages) {
      const { value, done } = this.#latecomers.next();
      if (done) break;
      tasks.push(value);
    }
    await this.#scheduler.add(tasks);
  }

  /** Sends a task that has tries left to the back of its queue. */
  async #retry(lease: Lease, answer: Answer): Promise<boolean> {
    const attempts = (lease.task.attempts ?? 0) + 1;
    if (answer.kind !== 'failed' || attempts >= (answer.tries ?? 0)) return false;
    await this.#scheduler.add([{ ...lease.task, attempts }]);
    this.#scheduler.charge(lease, 1);
    await this.#scheduler.finish(lease);
    return true;
  }

  #index(job: Job, answer: Answer): Done {
    const { task } = job.lease;
    const visit = { ...this.indexer.apply(task, answer, job.before?.page), depth: task.depth };
    if (visit.outcome === 'failed') this.#options.onFailure?.({ url: task.url, reason: visit.detail as string });
    const leads = answer.kind === 'sitemap' ? leadsOfSitemap(task, answer.sitemap) : leadsOf(task, visit);
    return { ...job, visit, leads };
  }

  /** A task that was queued twice, or under other settings, needs no request. */
  #settleUnfetched({ lease, before }: Job): Promise<void> {
    const { url, depth } = lease.task;
    if (before?.inThisPass && depth < before.depth) {
      return this.#record([{ lease, before, visit: { ...before, depth }, leads: leadsOf(lease.task, before) }]);
    }
    if (before?.inThisPass || !this.#scope.excludes(lease.task)) return this.#scheduler.finish(lease);
    const visit = { ...this.indexer.drop(url, { outcome: 'skipped' }), depth };
    return this.#record([{ lease, before, visit, leads: [] }]);
  }

  async #record(batch: Done[]): Promise<void> {
    const fruitful = this.#file.write(() => batch.filter((done) => this.#save(done) > 0));
    // A section that is found one page at a time would lose its turns to a trap while that page awaited its check.
    if (fruitful.some(({ lease }) => this.#scheduler.ranDry(lease))) await this.#discovery.drain();
    for (const { lease } of batch) await this.#scheduler.finish(lease);
  }

  /** Returns how many new URLs the visit may have brought. */
  #save({ lease, before, visit, leads }: Done): number {
    const { url } = lease.task;
    this.visits.save(url, visit, before);
    const newUrls = this.#offer(leads, url);
    this.#scheduler.charge(lease, costOf(url, newUrls, visit.outcome === 'duplicate'));
    return newUrls;
  }

  #offer(tasks: Task[], linkedFrom?: string): number {
    const admitted = tasks.filter((task) => this.#scope.admits(task));
    if (linkedFrom)
      this.#star.noteLinks(
        linkedFrom,
        admitted.map(({ url }) => url),
      );
    return this.#discovery.offer(admitted);
  }
}
