// The program of the process that merges one large list for the server.

import { mergeList } from '../../merge/hit-list.js';
import { InputError } from '../../model/input-error.js';
import { turnDictionaryOff } from '../../text/segment.js';
import { type MergeJob, readJob } from './merge-body.js';

export type MergeReply = { json: Uint8Array } | { code: string; message: string };

function replyTo(job: MergeJob): MergeReply {
  if (!job.dictionary) turnDictionaryOff();
  try {
    const { list, method } = readJob(job);
    return { json: Buffer.from(JSON.stringify(mergeList(list, method))) };
  } catch (error) {
    if (error instanceof InputError) return { code: error.code, message: error.message };
    throw error;
  }
}

// The listener keeps the process alive until the server has read the reply and ends it, or has gone itself.
process.on('message', (job: MergeJob) => process.send?.(replyTo(job)));
