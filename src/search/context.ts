import type { Config } from '../config/schema.js';
import type { Client } from '../net/types.js';
import type { State } from '../state/types.js';

export const MEGABYTE = 1024 * 1024;

/** What the parts of a searcher share. */
export interface Context {
  config: Config;
  /** For the pages of a deep search. Each engine has a client of its own. */
  client: Client;
  state: State;
}
