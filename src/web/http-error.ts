import type { ErrorRequestHandler, Request, Response } from 'express';
import type { Logger } from 'pino';
import { InputError } from '../model/input-error.js';

/** A refusal, with all that a router needs to word it in its own format. */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  readonly status: number;
  readonly code: string;
  readonly headers: Readonly<Record<string, string>>;

  constructor(status: number, code: string, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.headers = headers;
  }
}

export const allowOnly = (methods: string) => (): never => {
  throw new HttpError(405, 'method_not_allowed', `this route takes ${methods}`, { Allow: methods });
};

/** Anything unforeseen is logged and becomes a 500 that tells the client nothing. */
export function toHttpError(error: unknown, log: Logger): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError) return new HttpError(400, error.code, error.message);
  // Express and its body parsers mark the client's own faults.
  const {
    status = 500,
    type,
    limit,
    message,
    stack,
  } = error as Error & { status?: number; type?: string; limit?: number };
  if (type === 'entity.too.large')
    return new HttpError(413, 'body_too_large', `the body is larger than ${limit} bytes`);
  if (type === 'entity.parse.failed') return new HttpError(400, 'bad_body', `the body cannot be read: ${message}`);
  if (status >= 400 && status < 500) return new HttpError(status, 'bad_request', message);
  log.error({ stack }, 'a request failed');
  return new HttpError(500, 'internal_error', 'something went wrong inside Onefold; its log has the cause');
}

/** Error middleware that sets the status and headers, and leaves the body to `send`. */
export function handleErrors(
  log: Logger,
  send: (error: HttpError, response: Response, request: Request) => void,
): ErrorRequestHandler {
  return (thrown, request, response, _next) => {
    const error = toHttpError(thrown, log);
    if (response.headersSent) response.end();
    else send(error, response.status(error.status).set(error.headers), request);
  };
}
