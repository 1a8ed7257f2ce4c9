import { type Failure, FailureError, failure } from '../../model/failure.js';
import type { EngineHit, EngineResponse, Outcome } from '../types.js';
import { css, first, type ParentNode, parseMarkup, textOf } from './dom.js';
import { tidyText } from './hit.js';
import { withoutDeadWeight } from './prune.js';

const CHALLENGE = css(
  `.captcha, #captcha, .captcha-wrap, #challenge-form, #challenge-error-text, #cf-wrapper, #turnstile-widget,
   .cf-turnstile, .g-recaptcha, .h-captcha, altcha-widget, #anubis_challenge, iframe[src*="captcha-delivery"]`,
);
/** As many related searches as the engines show. */
const MAX_RELATED = 10;
const TITLE = css('title');
const CHALLENGE_TITLE =
  /^(captcha|just a moment\W*|attention required! \| cloudflare|access denied|(403\W*)?forbidden|(429\W*)?too many requests)$/i;

export const blocked = (why: Failure): Outcome => ({ status: 'blocked', hits: [], failure: why });
export const failed = (why: Failure): Outcome => ({ status: 'error', hits: [], failure: why });
export const challenged = (): Outcome => blocked(failure('challenge'));
export const badKey = (engine: string): Outcome => failed(failure('bad_key', { engine }));
export const isSuccess = ({ status }: EngineResponse): boolean => status >= 200 && status < 300;
export const isWholePage = (html: string): boolean => /<\/(?:body|html)\s*>/i.test(html);

/** The refusal that the status alone amounts to, if any. 999 is Yahoo's own status for an unwanted client. */
export function refusalOf({ status }: Pick<EngineResponse, 'status'>): Failure | undefined {
  if (status === 429) return failure('rate_limited', { status });
  return status === 403 || status === 999 ? failure('refused', { status }) : undefined;
}

/** Passes on a pause that the engine asks for. Anything but a positive number asks for none. */
export const withBackoff = (outcome: Outcome, backoffMs: number): Outcome =>
  backoffMs > 0 ? { ...outcome, backoffMs } : outcome;

/** A proper answer. Only call it without hits where the response itself says that nothing was found. */
export function answered(hits: EngineHit[], didYouMean = '', related: readonly string[] = []): Outcome {
  const correction = tidyText(didYouMean);
  const suggestions = [...new Set(related.slice(0, MAX_RELATED).map(tidyText))].filter(Boolean);
  return {
    status: hits.length > 0 ? 'ok' : 'empty',
    hits,
    ...(correction && { correction }),
    ...(suggestions.length > 0 && { suggestions }),
  };
}

/** Whether a page without results has the marks of a challenge that many sites share. */
export const isChallenge = (page: ParentNode): boolean =>
  first(page, CHALLENGE) !== undefined || CHALLENGE_TITLE.test(textOf(first(page, TITLE)).trim());

/** What to say of a response that has no results, no challenge and no word that nothing was found. */
export function unusable(response: EngineResponse, otherwise: Failure): Outcome {
  const refusal = refusalOf(response);
  if (refusal) return blocked(refusal);
  if (!isSuccess(response)) return failed(failure('http_error', { status: response.status }));
  return failed(response.body.trim() ? otherwise : failure('empty_response'));
}

/** What to say when an API sends something other than its format, such as a firewall's page. */
export function notInFormat(response: EngineResponse, format: 'JSON' | 'feed'): Outcome {
  return unlessTooDeep(() =>
    isChallenge(parseMarkup(withoutDeadWeight(response.body)))
      ? challenged()
      : unusable(response, failure('wrong_format', { format })),
  );
}

export function unlessTooDeep(read: () => Outcome): Outcome {
  try {
    return read();
  } catch (error) {
    if (error instanceof FailureError) return failed(error.failure);
    throw error;
  }
}
