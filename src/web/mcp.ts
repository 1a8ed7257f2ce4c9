import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import express, { type RequestHandler, Router } from 'express';
import { planRequest } from '../query/plan.js';
import { allowOrigins } from './api/cors.js';
import type { Web } from './context.js';
import { isFromElsewhere, isInvited } from './guards.js';
import { HttpError, handleErrors } from './http-error.js';

/** A call with every argument at its longest is a tenth of this. */
const MAX_BODY_BYTES = 64 * 1024;
/** The first of the codes that JSON-RPC leaves to servers. */
const SERVER_ERROR = -32_000;

const exchange =
  (web: Web): RequestHandler =>
  async (request, response) => {
    const { answerOverHttp } = await import('../mcp/server.js');
    const leaving = new AbortController();
    response.once('close', () => leaving.abort());
    const headers = Object.entries(request.headers).map(([name, value]): [string, string] => [name, String(value)]);
    const asked = new Request('http://onefold/mcp', {
      method: 'POST',
      headers,
      body: request.body,
      signal: leaving.signal,
    });
    const answer = await answerOverHttp(asked, web.members, (search) =>
      web.search(request, () => planRequest(web, search)),
    );
    response.writeHead(answer.status, { ...Object.fromEntries(answer.headers), 'X-Accel-Buffering': 'no' });
    // A client that has left is no fault of the server's.
    await pipeline(answer.body ? Readable.fromWeb(answer.body) : [], response).catch(() => {});
  };

/** The Model Context Protocol at `/mcp`, without sessions, so that any worker or replica can take any request. */
export function mcpRouter(web: Web): Router {
  const { server } = web.config;
  return Router()
    .use(allowOrigins(web.config), (request, _response, next) => {
      if (isFromElsewhere(request, server) && !isInvited(request, server)) {
        throw new HttpError(403, 'cross_site', 'this origin is not among server.corsOrigins');
      }
      web.requireKey(request);
      next();
    })
    .post('/', express.raw({ type: () => true, limit: MAX_BODY_BYTES }), exchange(web))
    .use(() => {
      throw new HttpError(405, 'method_not_allowed', 'this route takes POST', { Allow: 'POST' });
    })
    .use(
      handleErrors(web.log, ({ code, message }, response) =>
        response.json({ jsonrpc: '2.0', id: null, error: { code: SERVER_ERROR, message, data: { code } } }),
      ),
    );
}
