interface Account {
  round: number;
  /** What is left of the round's budget. */
  left: number;
}

/**
 * IRLbot's BEAST: one queue a round, in which a domain gets as many pages as its budget. Nothing over budget is
 * thrown away; it waits for a later round. The queues here hold domains, whose URLs stay in the frontier. So a changed
 * budget counts from the next round on, and the paper's overflow queue, with its ever rarer rescans, is not needed.
 */
export class Beast {
  readonly #budgetOf: (domain: string) => number;
  readonly #accounts = new Map<string, Account>();
  readonly #queues = new Map<number, Set<string>>();
  #current = 0;

  constructor(budgetOf: (domain: string) => number) {
    this.#budgetOf = budgetOf;
  }

  /** A newcomer waits for the next round, or a stream of them would keep this one from ending. */
  enter(domain: string, round = this.#current + 1): void {
    this.#accounts.set(domain, { round, left: this.#budgetOf(domain) });
    this.#queues.set(round, (this.#queues.get(round) ?? new Set<string>()).add(domain));
  }

  leave(domain: string): void {
    const { round } = this.#accounts.get(domain) as Account;
    const queue = this.#queues.get(round) as Set<string>;
    this.#accounts.delete(domain);
    queue.delete(domain);
    if (queue.size === 0) this.#queues.delete(round);
  }

  /** The domains of the current round, and after them, if asked, those of later rounds. */
  *inLine(laterRounds: boolean): Generator<string> {
    const rounds = [...this.#queues.keys()].sort((a, b) => a - b);
    this.#current = rounds[0] ?? this.#current;
    for (const round of laterRounds ? rounds : rounds.slice(0, 1)) yield* this.#queues.get(round) as Set<string>;
  }

  /** Takes one page from the domain's budget, and sends it to the back of its queue or on to the next. */
  spend(domain: string): void {
    const account = this.#accounts.get(domain) as Account;
    if (--account.left > 0) {
      const queue = this.#queues.get(account.round) as Set<string>;
      queue.delete(domain);
      queue.add(domain);
      return;
    }
    this.leave(domain);
    this.enter(domain, account.round + 1);
  }
}
