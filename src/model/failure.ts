export type NetworkCause = keyof typeof NETWORK_CAUSES;

const NETWORK_CAUSES = {
  unknown_name: 'its name was not found',
  no_lookup: 'its name could not be looked up',
  refused: 'the connection was refused',
  no_network: 'the network is unreachable',
  no_route: 'there is no route to it',
  not_accepted: 'it did not accept the connection',
};

/** A wait as a count of the unit that suits its length. */
export function roundedWait(ms: number): [count: number, unit: 's' | 'min' | 'h'] {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 120) return [seconds, 's'];
  return seconds < 7200 ? [Math.ceil(seconds / 60), 'min'] : [Math.round(seconds / 3600), 'h'];
}

const askedAgain = (waitMs: number): string => `and is asked again in ${roundedWait(waitMs).join(' ')}.`;

/** A request that got no response. Without a `host`, the other side was the proxy. */
const NETWORK = {
  timeout: () => 'no full answer in time',
  unreachable: ({ host = 'the proxy', cause }: { host?: string; cause: NetworkCause }) =>
    `cannot reach ${host}: ${NETWORK_CAUSES[cause]}`,
  proxy_refused: ({ status, detail = `HTTP ${status}` }: { status?: number; detail?: string }) =>
    `the proxy refused to pass the request on (${detail})`,
  connection_reset: ({ host = 'the proxy' }: { host?: string }) => `${host} reset the connection`,
  exchange_failed: ({ host = 'the proxy', detail }: { host?: string; detail: string }) =>
    `the exchange with ${host} failed: ${detail}`,
  too_large: ({ maxBytes }: { maxBytes: number }) => `the response is larger than ${maxBytes} bytes`,
  redirect_loop: ({ limit }: { limit: number }) => `a redirect loop: more than ${limit} redirects`,
  not_web_address: ({ redirected }: { redirected?: true }) =>
    redirected ? 'redirected to something that is not a web address' : 'not an http or https address',
  private_address: ({ host }: { host: string }) => `${host} is not a public address`,
};

/** An engine that gave no proper answer, or was not asked. */
const ENGINE = {
  deadline: () => 'It gave no full answer before the deadline.',
  challenge: ({ redirected }: { redirected?: true }) =>
    redirected
      ? 'It redirected to a challenge or a consent page.'
      : 'It sent a challenge or a refusal in place of results.',
  refused: ({ status }: { status: number }) => `It refused the request (HTTP ${status}).`,
  /** `perMinute` is the limit without a token and with one. */
  rate_limited: ({ status, ofKey, perMinute }: { status?: number; ofKey?: true; perMinute?: [number, number] }) => {
    if (status) return `It refused the request (HTTP ${status}).`;
    const limits = perMinute ? `: ${perMinute[0]} searches a minute, ${perMinute[1]} with a token` : '';
    return ofKey ? 'The rate limit of this API key is reached.' : `Its rate limit is reached${limits}.`;
  },
  quota: ({ credits, perDay }: { credits?: true; perDay?: [bare: number, withKey: number] }) => {
    if (credits) return 'The credits of this API key are used up.';
    const [bare, withKey] = perDay?.map((count) => count.toLocaleString('en')) ?? [];
    return perDay
      ? `Its quota is used up. An API key raises it from ${bare} to ${withKey} requests a day.`
      : 'The quota of this API key is used up.';
  },
  bad_key: ({ engine }: { engine: string }) => `It rejected the API key. Check engines.${engine}.apiKey.`,
  bad_query: ({ orOptions }: { orOptions?: true }) =>
    `It does not accept this query${orOptions ? ', language or page' : ''}.`,
  paid_query: () => 'It takes such a query only from a paid account. Try it without operators.',
  page_needs_key: ({ engine }: { engine: string }) =>
    `It gives so late a page only with an API key. Set engines.${engine}.apiKey.`,
  needs_contact: () =>
    'It allows 10 requests a minute to a client without a contact. Set contact in the configuration.',
  json_refused: () => 'It refused JSON (HTTP 403). Add json to search.formats in its settings.yml.',
  limiter: () => 'Its limiter refused the request (HTTP 429). Use an instance of your own.',
  upstream_failed: () => 'It has no results, and some of its own engines did not answer.',
  gave_up: () => 'Its search timed out before it found anything.',
  api_error: ({ code }: { code: string }) => `It reported the error "${code}".`,
  http_error: ({ status }: { status: number }) => `It answered with HTTP ${status}.`,
  empty_response: () => 'It sent an empty response.',
  unreadable: () => 'Its answer could not be read.',
  too_deep: () => 'Its answer could not be read: its elements nest too deeply.',
  layout_changed: () => 'Its page could not be read. The layout may have changed.',
  wrong_format: ({ format }: { format: 'JSON' | 'feed' }) =>
    `Its answer is not the expected ${format === 'feed' ? 'Atom or RSS feed' : format}.`,
  no_usable_hit: ({ feed }: { feed?: true }) =>
    `${feed ? 'Its feed has no entry with' : 'None of its results has'} a title and a web address.`,
  result_selector: () => 'select.result matches nothing. If this is its page for "nothing found", set select.empty.',
  field_selectors: () => 'select.url and select.title find no link and title in its results.',
  other_query: () => 'Its results are for another query.',
  first_word_only: () => 'Its results answer only the first word of the query.',
  rest_after_refusal: ({ waitMs }: { waitMs: number }) => `It refused a request, ${askedAgain(waitMs)}`,
  pause_asked: ({ waitMs }: { waitMs: number }) => `It asked for a pause, ${askedAgain(waitMs)}`,
  rest_after_failures: ({ waitMs }: { waitMs: number }) => `It kept failing or timing out, ${askedAgain(waitMs)}`,
  daily_cap: ({ limit, waitMs }: { limit: number; waitMs: number }) =>
    `It has had today's requests (maxPerDay: ${limit}), ${askedAgain(waitMs)}`,
  being_retried: () => 'It has been resting, and another search is trying it again.',
  paced: ({ intervalMs }: { intervalMs: number }) =>
    `It is asked at most every ${intervalMs} ms, and no turn was free.`,
  index_unreadable: ({ detail }: { detail: string }) => detail,
};

/** A page that a deep search could not use. */
const PAGE = {
  read_late: () => 'it was not read in time',
  readers_busy: () => 'too many pages are being read at once',
  robots_forbid: () => 'robots.txt forbids it',
  robots_unreadable: ({ detail }: { detail: string }) => `its robots.txt could not be read: ${detail}`,
  page_status: ({ status }: { status: number }) => `HTTP ${status}`,
  not_a_page: () => 'it is not a web page',
  no_text: () => 'its text could not be extracted',
  wall: () => 'it is an error page or a wall',
  home_page: () => 'it redirects to a home page',
  other_page: () => 'it is not the page that the engine described',
};

const ENGLISH = { ...NETWORK, ...ENGINE, ...PAGE };

/** Stable, since the API gives it to programs. */
export type Reason = keyof typeof ENGLISH;

type Params<R extends Reason> = Parameters<(typeof ENGLISH)[R]> extends [infer Given] ? Given : Record<string, never>;

/** What went wrong, as data. It is put into words only where it is shown, and no parameter holds a query or a key. */
export type Failure = { [R in Reason]: { reason: R; params: Params<R> } }[Reason];

/** One language's words for every failure. */
export type FailureWords = { [R in Reason]: (params: Params<R>) => string };

export const REASONS = Object.keys(ENGLISH) as Reason[];

export function failure<R extends Reason>(
  reason: R,
  ...[params]: Record<string, never> extends Params<R> ? [Params<R>?] : [Params<R>]
): Failure {
  return { reason, params: params ?? {} } as Failure;
}

/** In English unless other `words` are given. */
export const wordFailure = ({ reason, params }: Failure, words: FailureWords = ENGLISH): string =>
  (words[reason] as (given: Failure['params']) => string)(params);

/** A failure on its way up the stack. */
export class FailureError extends Error {
  readonly failure: Failure;

  constructor(failed: Failure, options?: ErrorOptions) {
    super(wordFailure(failed), options);
    this.failure = failed;
  }
}
