import { CookieJar } from 'tough-cookie';
import { isRefusal } from '../../engines/read/outcome.js';
import type { Engine, EngineQuery, EngineRequest, EngineResponse, EngineSettings } from '../../engines/types.js';
import { NetError, timedOut } from '../../net/errors.js';
import { redirectTarget } from '../../net/redirect.js';
import { retryAfterMs } from '../../net/retry-after.js';
import { asSentence } from '../../text/sentence.js';
import { type Context, MEGABYTE } from '../context.js';
import { timeLeft } from '../time.js';
import type { Reply } from '../types.js';
import { turnToRead } from './backlog.js';
import { withoutKey, withoutLogin } from './secrets.js';
import { TextResponse } from './text-response.js';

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
function withStatus(parsed: Reply, response: EngineResponse): Reply {
  let reply = parsed;
  if (isRefusal(response)) reply = { ...parsed, status: 'blocked' };
  if (redirectTarget(response)) reply = SENT_TO_CHALLENGE;
  const retryAfter = response.status >= 400 || reply.status === 'blocked' ? retryAfterMs(response.headers) : undefined;
  return retryAfter === undefined ? reply : { ...reply, backoffMs: Math.max(retryAfter, reply.backoffMs ?? 0) };
}

function failure(error: unknown): Reply {
  if (!(error instanceof NetError)) return { status: 'error', hits: [], message: 'Its answer could not be read.' };
  if (error.kind === 'timeout') return TIMED_OUT;
  return {
    status: 'error',
    hits: [],
    message: asSentence(error.message),
    ...(error.kind === 'unreachable' && { unreachable: true }),
  };
}

/** No call rejects. */
export interface EngineLink {
  ask(query: EngineQuery, deadline: number): Promise<Reply>;
  send(request: EngineRequest, read: (response: EngineResponse) => Reply, deadline: number): Promise<Reply>;
}

/** Carries one engine's requests over the network, with its address, its cookies and the size cap. */
export function linkEngine(engine: Engine, settings: EngineSettings, { client, config }: Context): EngineLink {
  const base = settings.baseUrl ? new URL(settings.baseUrl) : undefined;
  const lastingJar = engine.keepsCookies ? new CookieJar() : undefined;
  const maxBytes = Math.round(config.search.maxResponseMegabytes * MEGABYTE);
  // A redirect to one of the engine's real hosts must not leave the address that the operator gave.
  const reroute = base && ((target: URL) => (target.hostname === base.hostname ? target : rebased(target, base)));
  const follow = ({ origin, pathname }: URL) => !engine.blockedAt?.test(origin + pathname);

  async function fetch(request: EngineRequest, deadline: number): Promise<EngineResponse> {
    const url = base ? rebased(new URL(request.url), base).href : request.url;
    const options = { jar: lastingJar ?? new CookieJar(), follow, reroute, maxBytes, timeoutMs: timeLeft(deadline) };
    const response = await client.fetch({ ...request, url, ...options });
    await turnToRead();
    if (timeLeft(deadline) === 0) throw timedOut();
    return new TextResponse({ ...response, url: withoutLogin(response.url) });
  }

  const send: EngineLink['send'] = (request, read, deadline) =>
    fetch(request, deadline)
      .then((response) => withStatus(read(response), response))
      .catch(failure)
      .then((reply) => withoutKey(reply, settings.apiKey));

  return {
    send,
    async ask(query, deadline) {
      const parse = (response: EngineResponse) => engine.parse(response, query);
      const reply = await send(engine.request(query, settings), parse, deadline);
      // After a refusal or a call for a pause, asking at another door would be evading it.
      const mayAskAgain = reply.status === 'error' && reply.backoffMs === undefined && !reply.unreachable;
      return mayAskAgain && engine.fallback ? send(engine.fallback(query), parse, deadline) : reply;
    },
  };
}
