import type { EngineHit, EngineResponse, Outcome } from '../types.js';
import { css, first, type ParentNode, parseMarkup, TooDeepError, textOf } from './dom.js';
import { tidyText } from './hit.js';
import { withoutDeadWeight } from './prune.js';

const CHALLENGE = css(
  `.captcha, #captcha, .captcha-wrap, #challenge-form, #challenge-error-text, #cf-wrapper, #turnstile-widget,
   .cf-turnstile, .g-recaptcha, .h-captcha, altcha-widget, #anubis_challenge, iframe[src*="captcha-delivery"]`,
);
const TITLE = css('title');
const CHALLENGE_TITLE =
  /^(captcha|just a moment\W*|attention required! \| cloudflare|access denied|(403\W*)?forbidden|(429\W*)?too many requests)$/i;
/** 999 is Yahoo's own status for an unwanted client. */
const REFUSALS = new Set([403, 429, 999]);

export const blocked = (message: string): Outcome => ({ status: 'blocked', hits: [], message });
export const failed = (message: string): Outcome => ({ status: 'error', hits: [], message });
export const challenged = (): Outcome => blocked('It sent a challenge or a refusal in place of results.');
export const isSuccess = ({ status }: EngineResponse): boolean => status >= 200 && status < 300;
export const isRefusal = ({ status }: EngineResponse): boolean => REFUSALS.has(status);
export const isWholePage = (html: string): boolean => /<\/(?:body|html)\s*>/i.test(html);

/** A proper answer. Only call it without hits where the response itself says that nothing was found. */
export function answered(hits: EngineHit[], didYouMean = ''): Outcome {
  const correction = tidyText(didYouMean);
  return { status: hits.length > 0 ? 'ok' : 'empty', hits, ...(correction && { correction }) };
}

/** Whether a page without results has the marks of a challenge that many sites share. */
export const isChallenge = (page: ParentNode): boolean =>
  first(page, CHALLENGE) !== undefined || CHALLENGE_TITLE.test(textOf(first(page, TITLE)).trim());

/** What to say of a response that has no results, no challenge and no word that nothing was found. */
export function unusable(response: EngineResponse, otherwise: string): Outcome {
  if (isRefusal(response)) return blocked(`It refused the request (HTTP ${response.status}).`);
  if (!isSuccess(response)) return failed(`It answered with HTTP ${response.status}.`);
  return failed(response.body.trim() ? otherwise : 'It sent an empty response.');
}

/** What to say when an API sends something other than its format, such as a firewall's page. */
export function notInFormat(response: EngineResponse, format: string): Outcome {
  return unlessTooDeep(() =>
    isChallenge(parseMarkup(withoutDeadWeight(response.body)))
      ? challenged()
      : unusable(response, `Its answer is not the expected ${format}.`),
  );
}

export function unlessTooDeep(read: () => Outcome): Outcome {
  try {
    return read();
  } catch (error) {
    if (error instanceof TooDeepError) return failed(`Its answer could not be read: ${error.message}.`);
    throw error;
  }
}
