import type { StateFile } from '../state/file.js';
import type { Entry, Frontier, Lease } from './types.js';

interface Row {
  id: number;
  queue: string;
  task: string;
}

const leaseOf = ({ id, queue, task }: Row): Lease => ({ id, queue, task: JSON.parse(task) });

export class SqliteFrontier implements Frontier {
  readonly #file: StateFile;

  constructor(file: StateFile) {
    this.#file = file;
  }

  async push(entries: Iterable<Entry>): Promise<void> {
    this.#file.write(() => {
      for (const { queue, task } of entries) {
        this.#file.run('INSERT INTO frontier (queue, task) VALUES (?, ?)', queue, JSON.stringify(task));
      }
    });
  }

  async lease(queue: string): Promise<Lease | undefined> {
    const row = this.#file.get<Row>('SELECT * FROM frontier WHERE leased = 0 AND queue = ? ORDER BY id LIMIT 1', queue);
    if (!row) return undefined;
    this.#file.run('UPDATE frontier SET leased = 1 WHERE id = ?', row.id);
    return leaseOf(row);
  }

  async acknowledge({ id }: Lease): Promise<void> {
    this.#file.run('DELETE FROM frontier WHERE id = ?', id);
  }

  async abandoned(): Promise<Lease[]> {
    return this.#file.all<Row>('SELECT * FROM frontier WHERE leased = 1 ORDER BY id').map(leaseOf);
  }

  async sizes(): Promise<{ queue: string; size: number }[]> {
    return this.#file.all('SELECT queue, count(*) AS size FROM frontier WHERE leased = 0 GROUP BY queue');
  }

  async clear(): Promise<void> {
    this.#file.run('DELETE FROM frontier');
  }
}
