/** A value and when it lapses, in milliseconds since 1970. Without that it stays. */
export interface Entry {
  value: string;
  until?: number;
}

/** Gets the entry that is in force, and gives what replaces it (the same one for no change) and a result. */
export type Change<T> = (entry: Entry | undefined) => [next: Entry | undefined, result: T];

/** Small values by key, each changed in one step. */
export interface Table {
  get(key: string): Entry | undefined;
  update<T>(key: string, change: Change<T>): Promise<T>;
}

export const inForce = (entry: Entry | undefined): Entry | undefined =>
  entry?.until === undefined || entry.until > Date.now() ? entry : undefined;

/** Also drops what has lapsed. A table holds a few entries an engine, so that is cheap. */
export function put(entries: Map<string, Entry>, key: string, entry: Entry | undefined): void {
  for (const [other, old] of entries) if (!inForce(old)) entries.delete(other);
  if (entry) entries.set(key, entry);
  else entries.delete(key);
}

export function memoryTable(): Table {
  const entries = new Map<string, Entry>();
  const get = (key: string) => inForce(entries.get(key));
  return {
    get,
    async update(key, change) {
      const [next, result] = change(get(key));
      put(entries, key, next);
      return result;
    },
  };
}
