import { Router } from 'express';
import type { Web } from '../context.js';
import { parseForm } from '../form.js';
import { HttpError } from '../http-error.js';
import { assetsRouter } from './assets.js';
import { helpHandler } from './help.js';
import { languageChoices } from './languages.js';
import { opensearchRouter } from './opensearch.js';
import { pageFor } from './page.js';
import { sendPage } from './render.js';
import { searchHandler } from './search/route.js';
import { preferencesRouter } from './settings/routes.js';
import { en } from './strings/en.js';

export { pageErrors } from './error-page.js';

/** Each of these asks engines or other sites. A page's own `noindex` is read only after that. */
const NOT_FOR_CRAWLERS = ['search', '?', 'compare', 'api/', 'suggest', 'autocompleter', 'thumbnail'];

/** The pages for people. Whatever reaches its end is not found. */
export function pagesRouter(web: Web): Router {
  // The first use of Intl takes some tens of milliseconds, which the first search should not wait for.
  setImmediate(languageChoices, en).unref();
  const closed = NOT_FOR_CRAWLERS.map((path) => `Disallow: ${web.config.server.basePath}${path}\n`);
  const robots = `User-agent: *\n${closed.join('')}`;
  return Router()
    .get('/', (request, response) => sendPage(response, pageFor(web, request), { layout: 'home' }, 'home'))
    .get('/search', searchHandler(web))
    .post('/search', parseForm, searchHandler(web))
    .get('/help', helpHandler(web))
    .get('/robots.txt', (_request, response) => void response.type('text').send(robots))
    .get('/stats', async (request, response) => {
      const page = pageFor(web, request);
      sendPage(response, page, { title: page.t.stats.title, styles: ['settings.css'] }, 'stats', {
        engines: await web.stats(),
      });
    })
    .use(assetsRouter(), web.thumbnails.router, preferencesRouter(web), opensearchRouter(web))
    .use(() => {
      throw new HttpError(404, 'not_found', 'nothing is served at this address');
    });
}
