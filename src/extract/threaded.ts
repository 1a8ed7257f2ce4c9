// The readers of HTML, run in the pool. Importing this file loads no parser.
import type { PageOptions } from './html/source.js';
import { inThread } from './pool.js';
import type { ScannedPage } from './scan.js';
import type * as tasks from './tasks.js';
import type { MainText } from './types.js';

const TASKS = 'extract/tasks.js';
const extract = inThread<typeof tasks.extract>(TASKS, 'extract');
const scan = inThread<typeof tasks.scan>(TASKS, 'scan');

export const extractInThread = (input: Uint8Array | string, options?: PageOptions): Promise<MainText> =>
  extract([input, options]);

export const scanInThread = (input: Uint8Array | string, options?: PageOptions): Promise<ScannedPage> =>
  scan([input, options]);
