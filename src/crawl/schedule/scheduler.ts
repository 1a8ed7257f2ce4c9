import type { Entry, Frontier, Lease } from '../frontier/types.js';
import { sectionOf } from '../links/traps.js';
import { domainOf, hostOf } from '../links/url.js';
import type { Task } from '../types.js';
import type { Beast } from './beast.js';
import { parseQueueName, queueName } from './queue-name.js';
import { roomAtDepth, Section } from './sections.js';

interface Host {
  name: string;
  domain: string;
  /** How many tasks wait in the queue that goes before the sections. */
  first: number;
  sections: Section;
  leased: boolean;
}

interface Wanted {
  isReady: (host: string) => boolean;
  /** Only tasks that have their place under the page cap. */
  firstOnly: boolean;
  /** Where no host of the current round is ready, one of a later round will do. */
  laterRounds: boolean;
}

/** Chooses the frontier's next queue: a domain by its budget, one of its hosts in turn, then a section of that host. */
export class Scheduler {
  queued = 0;
  queuedFirst = 0;
  readonly #frontier: Frontier;
  readonly #beast: Beast;
  readonly #hosts = new Map<string, Host>();
  readonly #domains = new Map<string, Set<Host>>();

  constructor(frontier: Frontier, beast: Beast) {
    this.#frontier = frontier;
    this.#beast = beast;
  }

  /** Takes up the queues of an earlier run. What it was fetching goes first, so a kill cannot stretch the page cap. */
  async recover(): Promise<void> {
    for (const { queue, size } of await this.#frontier.sizes()) {
      const [host, ...section] = parseQueueName(queue);
      this.#count(host, section, size, Number.POSITIVE_INFINITY);
    }
    for (const lease of await this.#frontier.abandoned()) {
      await this.add([{ ...lease.task, first: true }]);
      await this.#frontier.acknowledge(lease);
    }
  }

  add(tasks: Iterable<Task>): Promise<void> {
    return this.#frontier.push(this.#entriesOf(tasks));
  }

  /** A host has one lease at a time. */
  async next(wanted: Wanted): Promise<Lease | undefined> {
    const host = this.#nextHost(wanted);
    if (!host) return undefined;
    this.#beast.spend(host.domain);
    const siblings = this.#domains.get(host.domain) as Set<Host>;
    siblings.delete(host);
    siblings.add(host);
    host.leased = true;
    this.queued--;
    if (host.first === 0) return this.#lease(queueName(host.name, host.sections.take()));
    host.first--;
    this.queuedFirst--;
    return this.#lease(queueName(host.name, []));
  }

  /** Whether the lease was the last of its section. */
  ranDry(lease: Lease): boolean {
    const [host, section] = this.#placeOf(lease);
    return (section.length > 0 ? host.sections.sizeAt(section) : host.first) === 0;
  }

  charge(lease: Lease, turns: number): void {
    const [host, section] = this.#placeOf(lease);
    host.sections.charge(section, turns);
  }

  async finish(lease: Lease): Promise<void> {
    await this.#frontier.acknowledge(lease);
    const [host] = this.#placeOf(lease);
    host.leased = false;
    if (host.first + host.sections.size === 0) this.#forget(host);
  }

  async #lease(queue: string): Promise<Lease> {
    const lease = await this.#frontier.lease(queue);
    if (!lease) throw new Error(`the frontier has lost a task of the queue ${queue}`);
    return lease;
  }

  #nextHost({ isReady, firstOnly, laterRounds }: Wanted): Host | undefined {
    for (const domain of this.#beast.inLine(laterRounds || firstOnly)) {
      for (const host of this.#domains.get(domain) as Set<Host>) {
        if (!host.leased && (host.first > 0 || !firstOnly) && isReady(host.name)) return host;
      }
    }
    return undefined;
  }

  #placeOf({ queue }: Lease): [Host, string[]] {
    const [host, ...section] = parseQueueName(queue);
    return [this.#hosts.get(host) as Host, section];
  }

  *#entriesOf(tasks: Iterable<Task>): Generator<Entry> {
    for (const task of tasks) {
      const section = task.first ? [] : sectionOf(task.url);
      yield { task, queue: this.#count(hostOf(task.url), section, 1, roomAtDepth(task.depth)) };
    }
  }

  /** Counts tasks in, and returns the name of their queue. */
  #count(name: string, section: string[], count: number, room: number): string {
    const host = this.#hosts.get(name) ?? this.#meet(name);
    this.queued += count;
    if (section.length > 0) return queueName(host.name, host.sections.add(section, count, room));
    host.first += count;
    this.queuedFirst += count;
    return queueName(host.name, []);
  }

  #meet(name: string): Host {
    const host = { name, domain: domainOf(name), first: 0, sections: new Section(), leased: false };
    if (!this.#domains.has(host.domain)) this.#beast.enter(host.domain);
    this.#domains.set(host.domain, (this.#domains.get(host.domain) ?? new Set<Host>()).add(host));
    this.#hosts.set(name, host);
    return host;
  }

  #forget(host: Host): void {
    const siblings = this.#domains.get(host.domain) as Set<Host>;
    this.#hosts.delete(host.name);
    siblings.delete(host);
    if (siblings.size > 0) return;
    this.#domains.delete(host.domain);
    this.#beast.leave(host.domain);
  }
}
