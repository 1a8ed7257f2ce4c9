import { fork } from 'node:child_process';
import { InputError } from '../../model/input-error.js';
import { HttpError } from '../http-error.js';
import type { MergeJob } from './merge-body.js';
import type { MergeReply } from './merge-child.js';

/** By way of the package's root, so that it is the compiled file also when this module runs from its source. */
const CHILD = new URL('../../../dist/web/api/merge-child.js', import.meta.url);
/** Several times what the longest list of real hits takes on a small machine. */
const LIMIT_SECONDS = 120;

/**
 * Merges in a process of its own and gives the answer as JSON. Unlike a thread, a process gives all its memory back and
 * cannot take the server down. Its priority is not lowered, since on a busy machine it would then never finish.
 */
export function mergeApart(job: MergeJob, signal: AbortSignal): Promise<Uint8Array> {
  const child = fork(CHILD, { serialization: 'advanced', execArgv: [], signal, timeout: LIMIT_SECONDS * 1000 });
  return new Promise<Uint8Array>((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, endedBy) =>
      reject(
        child.killed
          ? new HttpError(503, 'merge_timeout', `the merge took over ${LIMIT_SECONDS} s; use onefold merge`)
          : new Error(`the merge's process ended (${endedBy ?? `exit ${code}`})`),
      ),
    );
    child.on('message', (reply: MergeReply) =>
      'json' in reply ? resolve(reply.json) : reject(new InputError(reply.code, reply.message)),
    );
    child.send(job);
  }).finally(() => child.kill());
}
