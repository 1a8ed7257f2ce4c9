import { type Request, type RequestHandler, Router } from 'express';
import { type CheckedDocument, checkId, MAX_DOCUMENT_BYTES, readDocument } from '../../dedup/service/document.js';
import { inThread } from '../../extract/pool.js';
import { InputError } from '../../model/input-error.js';
import type { Web } from '../context.js';
import { isFromElsewhere, isInvited } from '../guards.js';
import { allowOnly, HttpError } from '../http-error.js';
import { bodyReader } from './body.js';

/** Decoding and parsing this much takes about a millisecond, so it may run in the server's thread. */
const SMALL_BYTES = 128 * 1024;

const readInPool = inThread<typeof readDocument>('dedup/service/document.js', 'readDocument');

async function documentIn(request: Request, body: Uint8Array): Promise<CheckedDocument> {
  const sent = { body, contentType: request.get('content-type') };
  const read = body.length > SMALL_BYTES ? await readInPool(sent) : readDocument(sent);
  if (!read.document) throw new InputError(read.code, read.message);
  return read.document;
}

/** Cut at its `?`, the address `https://blog.example/?p=7` would name another document. */
function idIn(request: Request, segments: string[]): CheckedDocument['id'] {
  if (!request.url.includes('?')) return checkId(segments.join('/'));
  throw new HttpError(400, 'bad_request', 'this route takes no query; percent-encode the id, with %3F for its "?"');
}

/** Any page can make a browser post plain text, and a planted document would hide the real one as its duplicate. */
const ownSitesOnly =
  ({ config: { server } }: Web): RequestHandler =>
  (request, _response, next) => {
    if (!isFromElsewhere(request, server) || isInvited(request, server)) return next();
    throw new HttpError(403, 'cross_site', "another site's page cannot use a collection; add it to server.corsOrigins");
  };

/** Mounted at `/api/dedup`. An id may keep its slashes. */
export function dedupRouter(web: Web): Router {
  const withBody = bodyReader({
    maxBytes: MAX_DOCUMENT_BYTES,
    maxHeldBytes: 16 * MAX_DOCUMENT_BYTES,
    what: 'documents',
  });
  return Router()
    .use(ownSitesOnly(web))
    .param('name', (_request, _response, next, name) => {
      // An unknown collection is a 404 whatever the method.
      web.collections.named(name);
      next();
    })
    .post('/:name', (request, response) => {
      const withCollection = web.collections.named(request.params.name);
      return withBody(request, async (body) => {
        const check = () => withCollection(async (collection) => collection.check(await documentIn(request, body)));
        response.json(await web.admit(request, check, 'dedup'));
      });
    })
    .delete('/:name/*id', async (request, response) => {
      const withCollection = web.collections.named(request.params.name);
      const id = idIn(request, request.params.id);
      const forget = () => withCollection((collection) => collection.forget(id));
      response.json({ id, forgotten: await web.admit(request, forget, 'dedup') });
    })
    .all('/:name', allowOnly('POST'))
    .all('/:name/*id', allowOnly('DELETE'));
}
