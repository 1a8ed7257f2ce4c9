import type { RequestHandler, Response } from 'express';
import { mergeList } from '../../merge/hit-list.js';
import { needsDictionary } from '../../search/dictionary.js';
import { holdDictionary, warmSegmenter } from '../../text/segment.js';
import type { Web } from '../context.js';
import { bodyReader } from './body.js';
import { mergeApart } from './merge-apart.js';
import { type MergeJob, readJob } from './merge-body.js';

/** Room for the longest list that a merge takes, at the size of real hits. */
export const MAX_BODY_BYTES = 32 * 1024 * 1024;
/** A list within both bounds costs about what a search's own merge does, so it may run in the server's thread. */
const SMALL_BYTES = 128 * 1024;
const SMALL_HITS = 300;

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
  const withBody = bodyReader({ maxBytes: MAX_BODY_BYTES, maxHeldBytes: 4 * MAX_BODY_BYTES, what: 'lists' });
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
    await withBody(request, async (body) => {
      const job = {
        body,
        contentType: request.get('content-type'),
        method: request.query.method,
        dictionary: web.config.search.dictionary,
      };
      // Admitted only now, so that an upload that stalls holds no place.
      const merged = async () => (await mergeIfSmall(job)) ?? mergeInTurn(job, closed);
      response.type('json').end(await web.admit(request, merged, 'merge'));
    });
  };
}
