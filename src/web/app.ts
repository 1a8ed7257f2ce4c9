import express, { type Express, Router } from 'express';
import helmet from 'helmet';
import { apiRouter } from './api/index.js';
import { compareRouter } from './compare/index.js';
import type { Web } from './context.js';
import { handleErrors } from './http-error.js';
import { pageErrors, pagesRouter } from './pages/index.js';
import { searxngRouter } from './searxng/index.js';

const SELF = ["'self'"];
const NONE = ["'none'"];

const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: NONE,
      scriptSrc: SELF,
      styleSrc: SELF,
      imgSrc: SELF,
      connectSrc: SELF,
      formAction: SELF,
      baseUri: NONE,
      frameAncestors: NONE,
    },
  },
  // Whether a host is HTTPS for good is for the proxy that holds its certificate to say.
  strictTransportSecurity: false,
});

function operationsRouter(web: Web): Router {
  return Router()
    .get('/healthz', (_request, response) => void response.type('text').send('OK'))
    .get('/metrics', async (_request, response) => {
      const figures = await web.figures();
      response.set('Content-Type', figures.contentType).end(await figures.metrics());
    });
}

export function createApp(web: Web): Express {
  const { basePath, trustedProxies } = web.config.server;
  const app = express().disable('x-powered-by').disable('etag').set('trust proxy', trustedProxies);
  const site = Router()
    .use('/api', apiRouter(web))
    .use(operationsRouter(web), searxngRouter(web), compareRouter(web), pagesRouter(web), pageErrors(web));

  app.use(securityHeaders).use(basePath, site);
  // What is left lies outside the base path, or broke the error page itself.
  app.get('/', (_request, response) => response.redirect(basePath));
  app.use((_request, response) => void response.status(404).type('text').send(`Onefold is at ${basePath}`));
  app.use(handleErrors(web.log, (error, response) => response.type('text').send(error.message)));
  return app;
}
