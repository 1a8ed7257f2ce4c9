import { Router } from 'express';
import { requestFromParameters } from '../../search/request.js';
import type { Web } from '../context.js';
import { handleErrors } from '../http-error.js';

/** Onefold's own API, mounted at `/api`. */
export function apiRouter(web: Web): Router {
  return Router()
    .get('/search', async (request, response) => {
      web.requireKey(request);
      const answer = await web.search(request, requestFromParameters(request.query));
      response.status(answer.error ? 502 : 200).json(answer);
    })
    .use(handleErrors(web.log, ({ code, message }, response) => response.json({ error: { code, message } })));
}
