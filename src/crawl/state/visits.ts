import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Validators } from '../../local-index/index.js';
import { type CrawlSummary, type Failure, type Outcome, PAGE_OUTCOMES, type Task } from '../types.js';
import type { StateFile } from './file.js';

/** What is kept of a page for the next pass, when the server may send no more than "not modified". */
export interface HeldPage {
  validators: Validators;
  links: string[];
}

export interface Visit {
  depth: number;
  outcome: Outcome;
  /** Why it failed, or where it redirects to. */
  detail?: string;
  page?: HeldPage;
}

export interface PastVisit extends Visit {
  inThisPass: boolean;
}

interface Row {
  pass: number;
  depth: number;
  outcome: Outcome;
  detail: string | null;
  validators: string;
  links: Buffer | null;
}

interface Place {
  id: number;
  url: string;
  depth: number;
}

const ROWS_AT_A_TIME = 1000;
/** Enough to show every kind of failure, while a site of dead links cannot fill memory. */
const MAX_LISTED_FAILURES = 1000;

const isPage = (outcome: Outcome): boolean => (PAGE_OUTCOMES as readonly Outcome[]).includes(outcome);

export const countHeld = (file: StateFile): number =>
  file.get<{ held: number }>('SELECT count(links) AS held FROM visits')?.held ?? 0;

/** The last visit to each URL. */
export class Visits {
  /** Pages fetched in this pass. */
  pages: number;
  /** Pages that the crawl holds, from this pass or an earlier one. */
  held: number;
  readonly #file: StateFile;
  readonly #pass: number;

  constructor(file: StateFile, pass: number) {
    this.#file = file;
    this.#pass = pass;
    const outcomes = this.outcomes();
    this.pages = PAGE_OUTCOMES.reduce((sum, outcome) => sum + (outcomes[outcome] ?? 0), 0);
    this.held = countHeld(file);
  }

  last(url: string): PastVisit | undefined {
    const row = this.#file.get<Row>('SELECT * FROM visits WHERE url = ?', url);
    if (!row) return undefined;
    const { pass, depth, outcome, detail, validators, links } = row;
    const page = links && { validators: JSON.parse(validators), links: JSON.parse(inflateRawSync(links).toString()) };
    return { inThisPass: pass === this.#pass, depth, outcome, detail: detail ?? undefined, page: page ?? undefined };
  }

  /** `before` is what `last` gave for this URL. */
  save(url: string, { depth, outcome, detail, page }: Visit, before: PastVisit | undefined): void {
    this.#file.run(
      `INSERT INTO visits (url, pass, depth, outcome, detail, validators, links) VALUES (?, ?, ?, ?, ?, ?, ?)
       ON CONFLICT (url) DO UPDATE SET pass = ?2, depth = ?3, outcome = ?4, detail = ?5, validators = ?6, links = ?7`,
      ...[url, this.#pass, depth, outcome, detail ?? null],
      ...(page ? [JSON.stringify(page.validators), deflateRawSync(JSON.stringify(page.links))] : [null, null]),
    );
    this.held += Number(Boolean(page)) - Number(Boolean(before?.page));
    this.pages += Number(isPage(outcome)) - Number(before?.inThisPass === true && isPage(before.outcome));
  }

  /** The pages of earlier passes that this one has not come to, some at a time. */
  *overdueBatches(): Generator<Task[]> {
    for (let after = 0; ; ) {
      const rows = this.#file.all<Place>(
        'SELECT id, url, depth FROM visits WHERE id > ? AND pass < ? ORDER BY id LIMIT ?',
        ...[after, this.#pass, ROWS_AT_A_TIME],
      );
      const lastRow = rows.at(-1);
      if (!lastRow) return;
      after = lastRow.id;
      yield rows.map(({ url, depth }) => ({ url, depth, first: true }));
    }
  }

  *overdue(): Generator<Task> {
    for (const tasks of this.overdueBatches()) yield* tasks;
  }

  /** The pages that the crawl holds. */
  *newestFirst(): Generator<Task> {
    const sql = 'SELECT id, url, depth FROM visits WHERE id < ? AND links NOT NULL ORDER BY id DESC LIMIT 1';
    const before = (id: number) => this.#file.get<Place>(sql, id);
    for (let row = before(Number.MAX_SAFE_INTEGER); row; row = before(row.id)) yield { url: row.url, depth: row.depth };
  }

  /** The start URLs and wherever they redirected to. */
  entrances(): string[] {
    const sql = "SELECT iif(outcome = 'redirect', detail, url) AS url FROM visits WHERE depth = 0";
    return this.#file.all<{ url: string }>(sql).map(({ url }) => url);
  }

  outcomes(): CrawlSummary['outcomes'] {
    const sql = 'SELECT outcome, count(*) AS count FROM visits WHERE pass = ? GROUP BY outcome';
    const rows = this.#file.all<{ outcome: Outcome; count: number }>(sql, this.#pass);
    return Object.fromEntries(rows.map(({ outcome, count }) => [outcome, count]));
  }

  failures(): Failure[] {
    return this.#file.all(
      "SELECT url, detail AS reason FROM visits WHERE pass = ? AND outcome = 'failed' ORDER BY depth, id LIMIT ?",
      ...[this.#pass, MAX_LISTED_FAILURES],
    );
  }
}
