import type { IncomingHttpHeaders } from 'node:http';
import { FailureError, failure } from '../../model/failure.js';
import { allowList } from '../../net/guard.js';
import { redirectTarget } from '../../net/redirect.js';
import { createRobots } from '../../net/robots.js';
import { type Context, MEGABYTE } from '../context.js';
import { timeLeft } from '../time.js';
import type { Download } from './reading.js';

/** To https, to www, to the language and to the final slash, with one to spare. */
const MAX_REDIRECTS = 5;
const READABLE = /^(?:text\/(?:html|plain)|application\/xhtml\+xml)\b/i;
const HEADERS = { accept: 'text/html, application/xhtml+xml, text/plain;q=0.5' };

const isReadable = (status: number, headers: IncomingHttpHeaders): boolean =>
  status === 200 && READABLE.test(headers['content-type'] ?? 'text/html');

/** Fetches a stranger's URL, or rejects with the reason. Every hop passes the address guard and its site's robots.txt. */
export function createDownloader({ config: { deep }, client }: Context): (url: string) => Promise<Download> {
  const guard = allowList(deep.allowPrivate);
  const robots = createRobots(client, { timeoutMs: deep.deadlineMs, guard });
  const request = { guard, headers: HEADERS, maxBytes: deep.maxPageMegabytes * MEGABYTE, wantsBody: isReadable };

  async function download(url: string, deadline: number, redirects: number): Promise<Download> {
    const rules = await robots.rulesFor(url);
    if (rules.unreachable) throw new FailureError(failure('robots_unreadable', { detail: rules.unreachable }));
    if (!rules.allows(url)) throw new FailureError(failure('robots_forbid'));
    const response = await client.fetch({ ...request, url, timeoutMs: timeLeft(deadline), follow: () => false });
    const target = redirectTarget(response);
    if (target && redirects === MAX_REDIRECTS) throw new FailureError(failure('redirect_loop', { limit: redirects }));
    if (target) return download(target.href, deadline, redirects + 1);
    const { status, headers, body } = response;
    if (isReadable(status, headers)) return { url, contentType: headers['content-type'], body };
    throw new FailureError(status === 200 ? failure('not_a_page') : failure('page_status', { status }));
  }

  return (url) => download(url, performance.now() + deep.deadlineMs, 0);
}
