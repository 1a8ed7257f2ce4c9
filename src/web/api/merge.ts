import type { Request, RequestHandler, Response } from 'express';
import { mergeList } from '../../merge/hit-list.js';
import { needsDictionary } from '../../search/dictionary.js';
import { holdDictionary, warmSegmenter } from '../../text/segment.js';
import type { Web } from '../context.js';
import { HttpError } from '../http-error.js';
import { mergeApart } from './merge-apart.js';
import { type MergeJob, readJob } from './merge-body.js';

/** Room for the longest list that a merge takes, at the size of real hits. */
export const MAX_BODY_BYTES = 32 * 1024 * 1024;
/** What all merges together may hold while they are sent, wait or run. */
const MAX_HELD_BYTES = 4 * MAX_BODY_BYTES;
/** A list within both bounds costs about what a search's own merge does, so it may run in the server's thread. */
const SMALL_BYTES = 128 * 1024;
const SMALL_HITS = 300;

const tooLarge = () => new HttpError(413, 'body_too_large', `the body is larger than ${MAX_BODY_BYTES} bytes`);

/** `hold` is told of each piece before it is kept, and may refuse it. */
async function readBody(request: Request, hold: (bytes: number) => void): Promise<Buffer> {
  if (Number(request.get('content-length')) > MAX_BODY_BYTES) throw tooLarge();
  if ((request.get('content-encoding') ?? 'identity') !== 'identity') {
    throw new HttpError(415, 'bad_body', 'the body must not be compressed');
  }
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of request.iterator({ destroyOnReturn: false })) {
      size += piece.length;
      if (size > MAX_BODY_BYTES) throw tooLarge();
      hold(piece.length);
      pieces.push(piece);
    }
  } finally {
    // A client that is still sending reads the refusal only if the rest is taken off its hands.
    request.resume();
  }
  return Buffer.concat(pieces);
}

async function mergeIfSmall(job: MergeJob): Promise<string | undefined> {
  if (job.body.length > SMALL_BYTES) return undefined;
  const { list, method } = readJob(job);
  if (list.hits.length > SMALL_HITS) return undefined;
  // The merge would else load the dictionary in this thread.
  if (method !== 'url' && needsDictionary(list.hits.map(({ title }) => title))) await warmSegmenter();
  const release = holdDictionary();
  try {
    return JSON.stringify(mergeList(list, method));
  } finally {
    release();
  }
}

function whenClosed(response: Response): AbortSignal {
  const controller = new AbortController();
  response.once('close', () => controller.abort());
  return controller.signal;
}

/** Large lists take turns in another process, so that no search misses its deadline for them. */
export function mergeRoute(web: Web): RequestHandler {
  let heldByAll = 0;
  let lastTurn: Promise<unknown> = Promise.resolve();

  function mergeInTurn(job: MergeJob, closed: AbortSignal): Promise<Uint8Array> {
    const turn = lastTurn.then(() => {
      closed.throwIfAborted();
      return mergeApart(job, closed);
    });
    lastTurn = turn.then(
      () => {},
      () => {},
    );
    return turn;
  }

  return async (request, response) => {
    const closed = whenClosed(response);
    let held = 0;
    function hold(bytes: number): void {
      held += bytes;
      heldByAll += bytes;
      if (heldByAll <= MAX_HELD_BYTES) return;
      throw new HttpError(503, 'overloaded', 'too many large lists are waiting; try again', { 'Retry-After': '10' });
    }
    try {
      const body = await readBody(request, hold);
      const job = {
        body,
        contentType: request.get('content-type'),
        method: request.query.method,
        dictionary: web.config.search.dictionary,
      };
      // Admitted only now, so that an upload that stalls holds no place.
      const merged = async () => (await mergeIfSmall(job)) ?? mergeInTurn(job, closed);
      response.type('json').end(await web.admit(request, merged, 'merge'));
    } catch (error) {
      // A client that has left is no fault of the server's.
      if (!request.socket.destroyed) throw error;
    } finally {
      heldByAll -= held;
    }
  };
}
