import type { EngineEntry } from '../../config/engines.js';
import type { Config } from '../../config/schema.js';
import { failedReply, isAnswer, type Reply } from '../../engines/member.js';
import { refusalOf } from '../../engines/read/outcome.js';
import type { Engine, EngineQuery, EngineRequest, EngineResponse, EngineSettings } from '../../engines/types.js';
import { type Failure, failure } from '../../model/failure.js';
import { createClient } from '../../net/client.js';
import { Jar } from '../../net/cookies.js';
import { NetError, timedOut } from '../../net/errors.js';
import { redirectTarget } from '../../net/redirect.js';
import { retryAfterMs } from '../../net/retry-after.js';
import type { Client } from '../../net/types.js';
import { type Context, MEGABYTE } from '../context.js';
import { timeLeft } from '../time.js';
import { turnToWork } from './backlog.js';
import { digest } from './replies.js';
import { withoutKey, withoutLogin } from './secrets.js';
import { TextResponse } from './text-response.js';

export const TIMED_OUT = failedReply('timeout', failure('deadline'));

/** No connection could be made at all. */
export const isUnreachable = (failed: Failure | undefined): boolean =>
  failed?.reason === 'unreachable' || failed?.reason === 'proxy_refused';

function rebased(url: URL, base: URL): URL {
  const moved = new URL(base);
  moved.pathname = url.pathname;
  moved.search = url.search;
  return moved;
}

/** What the status and headers say outranks what the engine made of the body. */
function withStatus(parsed: Reply, response: EngineResponse): Reply {
  let reply = parsed;
  const refusal = refusalOf(response);
  if (refusal) reply = { ...parsed, status: 'blocked', failure: parsed.failure ?? refusal };
  if (redirectTarget(response)) reply = failedReply('blocked', failure('challenge', { redirected: true }));
  const retryAfter = response.status >= 400 || reply.status === 'blocked' ? retryAfterMs(response.headers) : undefined;
  return retryAfter === undefined ? reply : { ...reply, backoffMs: Math.max(retryAfter, reply.backoffMs ?? 0) };
}

function replyToError(error: unknown): Reply {
  if (!(error instanceof NetError)) return failedReply('error', failure('unreadable'));
  return error.kind === 'timeout' ? TIMED_OUT : failedReply('error', error.failure);
}

export const proxyOf = (entry: EngineEntry, config: Config): string | undefined =>
  (entry.proxy ?? config.proxy) || undefined;

type Read = (response: EngineResponse) => Reply;

/** No call rejects. */
interface EngineLink {
  ask(query: EngineQuery, deadline: number): Promise<Reply>;
  send(request: EngineRequest, read: Read, deadline: number): Promise<Reply>;
  close(): void;
}

/** Carries one engine's requests over the network, with a client of its own, its address, its cookies and the size cap. */
export function linkEngine(engine: Engine, entry: EngineEntry, { config, state }: Context): EngineLink {
  const base = entry.baseUrl ? new URL(entry.baseUrl) : undefined;
  let instanceId: Promise<string> | undefined;
  let client: Client | undefined;
  const lastingJar = engine.keepsCookies ? new Jar() : undefined;
  const maxBytes = Math.round(config.search.maxResponseMegabytes * MEGABYTE);
  // A redirect to one of the engine's real hosts must not leave the address that the operator gave.
  const reroute = base && ((target: URL) => (target.hostname === base.hostname ? target : rebased(target, base)));
  const follow = ({ origin, pathname }: URL) => !engine.blockedAt?.test(origin + pathname);

  async function fetch(request: EngineRequest, deadline: number, jar: Jar): Promise<EngineResponse> {
    const url = base ? rebased(new URL(request.url), base).href : request.url;
    const options = { jar, follow, reroute, maxBytes, timeoutMs: timeLeft(deadline) };
    client ??= createClient({ proxy: proxyOf(entry, config) });
    const response = await client.fetch({ ...request, url, ...options });
    await turnToWork();
    if (timeLeft(deadline) === 0) throw timedOut();
    return new TextResponse({ ...response, url: withoutLogin(response.url) });
  }

  const jarForSearch = () => lastingJar ?? new Jar();
  const send = (request: EngineRequest, read: Read, deadline: number, jar = jarForSearch()): Promise<Reply> =>
    fetch(request, deadline, jar)
      .then((response) => withStatus(read(response), response))
      .catch(replyToError)
      .then((reply) => withoutKey(reply, entry.apiKey));

  return {
    send,
    close: () => client?.close(),
    async ask(asked, deadline) {
      // Each engine gets its own, so that two services cannot tell that they serve the same instance.
      instanceId ??= state.secret('instance').then((secret) => digest(secret, engine.name));
      const settings: EngineSettings = { ...entry, contact: config.contact, instanceId: await instanceId };
      const jar = jarForSearch();
      const { prepare } = engine;
      const first = prepare && (await send(prepare.request(asked), prepare.parse, deadline, jar));
      if (first && (!first.next || !isAnswer(first))) return first;
      const query = { ...asked, ...(first && { next: first.next }), timeLeftMs: Math.floor(timeLeft(deadline)) };
      const parse = (response: EngineResponse) => engine.parse(response, query, settings);
      const reply = await send(engine.request(query, settings), parse, deadline, jar);
      // After a refusal or a call for a pause, asking at another door would be evading it.
      const mayAskAgain = reply.status === 'error' && reply.backoffMs === undefined && !isUnreachable(reply.failure);
      return mayAskAgain && engine.fallback ? send(engine.fallback(query), parse, deadline) : reply;
    },
  };
}
