import type { Validators } from '../../local-index/index.js';
import { createRobots, type Robots, type RobotsRules } from '../../net/robots.js';
import { leadsOfRobots } from '../links/leads.js';
import { hostOf } from '../links/url.js';
import type { CrawlOptions, Task } from '../types.js';
import type { Answer } from './answer.js';
import type { PoliteClient } from './polite-client.js';
import { robotsClient } from './robots-client.js';
import { MAX_SITEMAP_BYTES } from './sitemap.js';

export interface Fetched {
  answer: Answer;
  /** The site's sitemaps, given once for each reading of its robots.txt. */
  sitemaps: Task[];
}

/** Fetches a task's URL if robots.txt allows it. It writes nothing. */
export class Fetcher {
  readonly #polite: PoliteClient;
  readonly #options: CrawlOptions;
  readonly #robots: Robots;
  readonly #announced = new WeakSet<RobotsRules>();

  constructor(polite: PoliteClient, options: CrawlOptions) {
    this.#polite = polite;
    this.#options = options;
    this.#robots = createRobots(robotsClient(polite), { timeoutMs: options.timeoutMs });
  }

  async fetch(task: Task, validators: Validators): Promise<Fetched> {
    const rules = await this.#robots.rulesFor(task.url);
    if (rules.unreachable) {
      return { answer: { kind: 'failed', reason: `robots.txt cannot be read: ${rules.unreachable}` }, sitemaps: [] };
    }
    this.#polite.paceOf(hostOf(task.url)).obeyCrawlDelay(rules.crawlDelayMs);
    const answer: Answer = rules.allows(task.url) ? await this.#ask(task, validators) : { kind: 'disallowed' };
    return { answer, sitemaps: this.#sitemapsOf(rules, task.url) };
  }

  #sitemapsOf(rules: RobotsRules, url: string): Task[] {
    if (!this.#options.sitemaps || this.#announced.has(rules)) return [];
    this.#announced.add(rules);
    return leadsOfRobots(url, rules.sitemaps);
  }

  #ask({ url, sitemap }: Task, validators: Validators): Promise<Answer> {
    if (sitemap) return this.#polite.ask({ url, ...validators, as: 'sitemap', maxBytes: MAX_SITEMAP_BYTES });
    return this.#polite.ask({ url, ...validators, as: 'page', maxBytes: this.#options.maxPageBytes });
  }
}
