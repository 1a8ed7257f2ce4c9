import type { RequestHandler, Response } from 'express';
import { planRequest } from '../../query/plan.js';
import { requestFromParameters } from '../../query/request.js';
import type { Web } from '../context.js';
import { toHttpError } from '../http-error.js';

const HEADERS = {
  'Content-Type': 'text/event-stream; charset=utf-8',
  'Cache-Control': 'no-store, no-transform',
  // nginx would else hold the events back until the stream ends.
  'X-Accel-Buffering': 'no',
};

function sendEvent(response: Response, name: string, data: unknown): void {
  if (!response.headersSent) response.writeHead(200, HEADERS);
  response.write(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`);
}

/** The stream opens with the first event, so that a request that is refused still gets its status and JSON. */
export const streamRoute =
  (web: Web): RequestHandler =>
  async (request, response) => {
    try {
      const plan = () => planRequest(web, requestFromParameters(request.query));
      const answer = await web.search(request, plan, (soFar, pending) =>
        sendEvent(response, 'progress', { ...soFar, pending }),
      );
      sendEvent(response, 'done', answer);
    } catch (error) {
      if (!response.headersSent) throw error;
      const { code, message } = toHttpError(error, web.log);
      sendEvent(response, 'failed', { error: { code, message } });
    }
    response.end();
  };
