import { CookieJar } from 'tough-cookie';
import type { Engine, EngineQuery, EngineRequest, EngineResponse, EngineSettings } from '../engines/types.js';
import { NetError } from '../net/errors.js';
import { redirectTarget } from '../net/redirect.js';
import { retryAfterMs } from '../net/retry-after.js';
import { type Context, MEGABYTE } from './context.js';
import { TextResponse } from './text-response.js';
import { timeLeft } from './time.js';
import type { Reply } from './types.js';

/** No engine is asked for more than a few dozen, so a longer list is rubbish that would stall the merge. */
const MAX_HITS = 200;
const MAX_MESSAGE_CHARS = 300;
const REFUSALS: Record<number, string> = {
  403: 'It refused the request (HTTP 403).',
  429: 'It reports too many requests (HTTP 429).',
};

export const TIMED_OUT: Reply = { status: 'timeout', hits: [], message: 'It gave no full answer before the deadline.' };

const SENT_TO_CHALLENGE: Reply = {
  status: 'blocked',
  hits: [],
  message: 'It redirected to a challenge or a consent page.',
};

function rebased(url: URL, base: URL): URL {
  const moved = new URL(base);
  moved.pathname = url.pathname;
  moved.search = url.search;
  return moved;
}

/** What the status and headers say outranks what the engine made of the body. */
function withStatus(reply: Reply, { status, headers }: EngineResponse): Reply {
  const retryAfter = status >= 400 || reply.status === 'blocked' ? retryAfterMs(headers) : undefined;
  const pause = retryAfter === undefined ? {} : { backoffMs: Math.max(retryAfter, reply.backoffMs ?? 0) };
  if (reply.status === 'blocked') return { ...reply, ...pause };
  if (REFUSALS[status])
    return {
      status: 'blocked',
      hits: [],
      message: (reply.status === 'error' && reply.message) || REFUSALS[status],
      ...pause,
    };
  if (status < 400 || reply.status === 'error') return { ...reply, ...pause };
  return { status: 'error', hits: [], message: `It answered with HTTP ${status}.`, ...pause };
}

function failure(error: unknown): Reply {
  if (!(error instanceof NetError)) return { status: 'error', hits: [], message: 'Its answer could not be read.' };
  if (error.kind === 'timeout') return TIMED_OUT;
  return {
    status: 'error',
    hits: [],
    message: `${error.message.charAt(0).toUpperCase()}${error.message.slice(1)}.`,
    ...(error.kind === 'unreachable' && { unreachable: true }),
  };
}

export interface EngineLink {
  fetch(request: EngineRequest, deadline: number): Promise<EngineResponse>;
  /** Never rejects. */
  ask(query: EngineQuery, deadline: number): Promise<Reply>;
}

/** Carries one engine's requests over the network, with its address, its cookies and the size cap. */
export function linkEngine(engine: Engine, settings: EngineSettings, { client, config }: Context): EngineLink {
  const base = settings.baseUrl ? new URL(settings.baseUrl) : undefined;
  const jar = new CookieJar();
  const maxBytes = Math.round(config.search.maxResponseMegabytes * MEGABYTE);
  // A redirect to one of the engine's real hosts must not leave the address that the operator gave.
  const reroute = base && ((target: URL) => (target.hostname === base.hostname ? target : rebased(target, base)));

  const follow = ({ origin, pathname }: URL) => !engine.blockedAt?.test(origin + pathname);

  async function fetch(request: EngineRequest, deadline: number): Promise<EngineResponse> {
    const url = base ? rebased(new URL(request.url), base).href : request.url;
    const response = await client.fetch({
      ...request,
      url,
      jar,
      follow,
      reroute,
      maxBytes,
      timeoutMs: timeLeft(deadline),
    });
    return new TextResponse(response);
  }

  async function exchange(query: EngineQuery, deadline: number): Promise<Reply> {
    const response = await fetch(engine.request(query, settings), deadline);
    if (redirectTarget(response)) return withStatus(SENT_TO_CHALLENGE, response);
    const outcome = engine.parse(response, query);
    const followUp = REFUSALS[response.status] ? undefined : engine.followUp?.(query, outcome, response);
    if (!followUp) return withStatus(outcome, response);
    const second = await fetch(followUp, deadline);
    return withStatus(engine.parse(second, query), second);
  }

  return {
    fetch,
    async ask(query, deadline) {
      const reply = await exchange(query, deadline).catch(failure);
      // An API's complaint may quote the key.
      const message = settings.apiKey ? reply.message?.replaceAll(settings.apiKey, '[key]') : reply.message;
      return { ...reply, hits: reply.hits.slice(0, MAX_HITS), message: message?.slice(0, MAX_MESSAGE_CHARS) };
    },
  };
}
