import type { Store, Validators } from '../local-index/index.js';
import type { Answer } from './fetch/answer.js';
import type { Scope } from './links/scope.js';
import type { HeldPage, Visit, Visits } from './state/visits.js';
import type { Task } from './types.js';

/** Google's crawler follows ten redirects. */
const MAX_REDIRECTS = 10;

type Verdict = Omit<Visit, 'depth'>;

/** Brings the index into line with what a URL answered. A page leaves it only when its site says so. */
export class Indexer {
  readonly #store: Store;
  readonly #visits: Visits;
  readonly #scope: Scope;

  constructor(store: Store, visits: Visits, scope: Scope) {
    this.#store = store;
    this.#visits = visits;
    this.#scope = scope;
  }

  /**
   * "Not modified" helps only if the index still has the text and the crawl has the links. The validators are those
   * saved with the links, since another crawl, or one that was killed, may have left newer ones in the index.
   */
  validatorsFor(url: string, held: HeldPage | undefined): Validators {
    const stored = held && this.#store.validators(url);
    return held && (stored?.etag || stored?.lastModified) ? held.validators : {};
  }

  apply(task: Task, answer: Answer, held: HeldPage | undefined): Verdict {
    const verdict = this.#verdictOn(task, answer, held);
    return task.sitemap === 'guessed' && verdict.outcome !== 'redirect' ? { outcome: 'sitemap' } : verdict;
  }

  /** Takes the page out of the index. If it was not there, the verdict is `otherwise`. */
  drop(url: string, otherwise: Verdict): Verdict {
    return this.#store.remove(url) ? { outcome: 'dropped' } : otherwise;
  }

  #verdictOn(task: Task, answer: Answer, held: HeldPage | undefined): Verdict {
    const failed = (detail: string): Verdict => ({ outcome: 'failed', detail, page: held });
    const isStart = task.depth === 0;
    switch (answer.kind) {
      case 'page':
        return { outcome: this.#put(task.url, answer), page: answer.page };
      case 'not-modified':
        return held ? { outcome: 'unchanged', page: held } : failed('HTTP 304 to a request with no condition');
      case 'sitemap':
        return { outcome: 'sitemap' };
      case 'failed':
        return failed(answer.reason);
      case 'gone':
        return this.drop(task.url, { outcome: 'failed', detail: answer.reason });
      case 'not-a-page':
        return this.drop(
          task.url,
          isStart ? { outcome: 'failed', detail: 'not an HTML page, a PDF or plain text' } : { outcome: 'skipped' },
        );
      case 'disallowed':
        return this.drop(
          task.url,
          isStart ? { outcome: 'failed', detail: 'disallowed by robots.txt' } : { outcome: 'disallowed' },
        );
      case 'redirect': {
        const fault = this.#faultOfRedirect(task, answer.target);
        if (fault) return failed(fault);
        if (answer.permanent) this.#store.remove(task.url);
        return { outcome: 'redirect', detail: answer.target, page: answer.permanent ? undefined : held };
      }
    }
  }

  #put(url: string, { text, noindex, page }: Answer & { kind: 'page' }): Verdict['outcome'] {
    if (noindex) {
      this.#store.remove(url);
      return 'noindex';
    }
    if (!text.title && text.paragraphs.length === 0) return 'empty';
    return this.#store.put(url, text, page.validators);
  }

  #faultOfRedirect({ url, depth, hops = 0 }: Task, target: string): string | undefined {
    if (hops >= MAX_REDIRECTS) return `more than ${MAX_REDIRECTS} redirects`;
    if (this.#leadsTo(target, url)) return 'a redirect loop';
    if (depth > 0 || this.#scope.adopt(target)) return undefined;
    return `redirects to another site; to crawl that one, start from ${target}`;
  }

  #leadsTo(from: string, to: string, hops = 0): boolean {
    if (from === to) return true;
    const visit = hops < MAX_REDIRECTS ? this.#visits.last(from) : undefined;
    return (
      visit?.inThisPass === true && visit.outcome === 'redirect' && this.#leadsTo(visit.detail as string, to, hops + 1)
    );
  }
}
