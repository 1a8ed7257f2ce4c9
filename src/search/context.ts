import type { Config } from '../config/schema.js';
import type { Client } from '../net/types.js';
import type { State } from '../state/types.js';

export const MEGABYTE = 1024 * 1024;

/** What the parts of a searcher share. */
export interface Context {
  config: Config;
  client: Client;
  state: State;
}
