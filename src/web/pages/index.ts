import express, { Router } from 'express';
import type { Web } from '../context.js';
import { HttpError } from '../http-error.js';
import { assetsRouter } from './assets.js';
import { opensearchRouter } from './opensearch.js';
import { pageFor } from './page.js';
import { preferencesRouter } from './preferences-page.js';
import { sendPage } from './render.js';
import { homeHandler, searchHandler } from './search/route.js';

export { pageErrors } from './error-page.js';

/** The pages for people. Whatever reaches its end is not found. */
export function pagesRouter(web: Web): Router {
  const form = express.urlencoded();
  const router = Router();
  router.route('/search').get(searchHandler(web)).post(form, searchHandler(web));
  router.route('/').get(homeHandler(web)).post(form, homeHandler(web));
  return router
    .get('/stats', async (request, response) => {
      const page = pageFor(web, request);
      sendPage(response, page, { title: page.t.stats.title, styles: ['settings.css'] }, 'stats', {
        engines: await web.stats(),
      });
    })
    .use(assetsRouter(), preferencesRouter(web), opensearchRouter(web))
    .use(() => {
      throw new HttpError(404, 'not_found', 'nothing is served at this address');
    });
}
