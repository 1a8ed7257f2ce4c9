import { type Request, Router } from 'express';
import type { Web } from '../context.js';
import { pageFor } from './page.js';
import { readPreferences } from './preferences.js';
import { render } from './render.js';

const text = (value: Request['query'][string]): string => (typeof value === 'string' ? value : '');

/** What a browser needs to make Onefold its search engine. */
export function opensearchRouter(web: Web): Router {
  return Router()
    .get('/opensearch.xml', (request, response) => {
      // Browsers fetch this without cookies, so the link to it carries the preference.
      const data = { origin: `${request.protocol}://${request.host}`, suggest: request.query.suggest === 'on' };
      response.type('application/opensearchdescription+xml').send(render(pageFor(web, request), 'opensearch', data));
    })
    .get('/suggest', async (request, response) => {
      const typed = text(request.query.q);
      const { lang, off, on } = readPreferences(request);
      const suggestions = await web.suggest(request, typed, lang, off, on);
      response.type('application/x-suggestions+json').set('Cache-Control', 'no-store').json([typed, suggestions]);
    });
}
