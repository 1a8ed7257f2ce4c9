import express, { type Express, type RequestHandler, Router } from 'express';
import helmet from 'helmet';
import { apiRouter } from './api/index.js';
import { compareRouter } from './compare/index.js';
import type { Web } from './context.js';
import { headWithoutSearch, knownHostsOnly, ownFormsOnly } from './guards.js';
import { handleErrors } from './http-error.js';
import { mcpRouter } from './mcp.js';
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
  // With no referrer at all, a browser sends `Origin: null` with the pages' own forms, as another site can.
  referrerPolicy: { policy: 'same-origin' },
});

/** Some proxies write a port after each address, and Express would take that for no address at all. */
const withoutForwardedPorts: RequestHandler = ({ headers }, _response, next) => {
  const hops = headers['x-forwarded-for'];
  if (typeof hops === 'string') {
    const bare = (hop: string) => hop.trim().replace(/^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/, '$1$2');
    headers['x-forwarded-for'] = hops.split(',').map(bare).join();
  }
  next();
};

/** A thumbnail's address is signed, and tools show it without a key. A preflight never has one. */
const protectPages =
  (web: Web): RequestHandler =>
  (request, _response, next) => {
    const isOpen = request.method === 'OPTIONS' || request.path.startsWith('/thumbnail/');
    if (web.config.server.protectPages && !isOpen) web.requireKey(request, 'Basic');
    next();
  };

export function createApp(web: Web): Express {
  const { server } = web.config;
  const { basePath, trustedProxies } = server;
  const app = express().disable('x-powered-by').disable('etag').set('trust proxy', trustedProxies);
  const site = Router()
    .use('/api', apiRouter(web))
    .use('/mcp', mcpRouter(web))
    .get('/healthz', (_request, response) => void response.type('text').send('OK'))
    .use(protectPages(web))
    .get('/metrics', async (_request, response) => {
      const figures = await web.figures();
      response.set('Content-Type', figures.contentType).end(await figures.metrics());
    })
    .head(['/search', '/compare'], headWithoutSearch)
    .use(searxngRouter(web), ownFormsOnly(server), compareRouter(web), pagesRouter(web), pageErrors(web));

  app.use(securityHeaders, knownHostsOnly(server), withoutForwardedPorts).use(basePath, site);
  // What is left lies outside the base path, or broke the error page itself.
  app.get('/', (_request, response) => response.redirect(basePath));
  app.use((_request, response) => void response.status(404).type('text').send(`Onefold is at ${basePath}`));
  app.use(handleErrors(web.log, (error, response) => response.type('text').send(error.message)));
  return app;
}
