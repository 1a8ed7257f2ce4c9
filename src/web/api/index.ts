import { Router } from 'express';
import { planRequest } from '../../query/plan.js';
import { requestFromParameters } from '../../query/request.js';
import type { Web } from '../context.js';
import { headWithoutSearch } from '../guards.js';
import { allowOnly, HttpError, handleErrors } from '../http-error.js';
import { allowOrigins } from './cors.js';
import { dedupRouter } from './dedup.js';
import { mergeRoute } from './merge.js';
import { overlapRoute } from './overlap.js';
import { streamRoute } from './stream.js';

/** Onefold's own API, mounted at `/api`. */
export function apiRouter(web: Web): Router {
  return Router()
    .use(allowOrigins(web.config))
    .get('/openapi.json', async (_request, response) => {
      const { openApiDocument } = await import('./openapi/document.js');
      response.json(openApiDocument(web.config));
    })
    .use((request, _response, next) => {
      web.requireKey(request);
      next();
    })
    .head(['/search', '/search/stream', '/overlap'], headWithoutSearch)
    .get('/search', async (request, response) => {
      const answer = await web.search(request, () => planRequest(web, requestFromParameters(request.query)));
      response.status(answer.error ? 502 : 200).json(answer);
    })
    .get('/search/stream', streamRoute(web))
    .get('/overlap', overlapRoute(web))
    .post('/merge', mergeRoute(web))
    .use('/dedup', dedupRouter(web))
    .all(['/openapi.json', '/search', '/search/stream', '/overlap'], allowOnly('GET, HEAD'))
    .all('/merge', allowOnly('POST'))
    .use(() => {
      throw new HttpError(404, 'not_found', `no such route; ${web.config.server.basePath}api/openapi.json lists them`);
    })
    .use(handleErrors(web.log, ({ code, message }, response) => response.json({ error: { code, message } })));
}
