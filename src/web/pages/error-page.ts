import type { ErrorRequestHandler } from 'express';
import { asSentence } from '../../text/sentence.js';
import type { Web } from '../context.js';
import { handleErrors } from '../http-error.js';
import { pageFor } from './page.js';
import { sendPage } from './render.js';
import type { Strings } from './strings/en.js';

function titleOf({ errors }: Strings, status: number): string {
  if (status === 404) return errors.notFound;
  if (status === 429 || status === 503) return errors.busy;
  return status < 500 ? errors.refused : errors.broken;
}

/** Words any refusal as a page. The query stays in the search box, to be corrected. */
export const pageErrors = (web: Web): ErrorRequestHandler =>
  handleErrors(web.log, ({ status, code, message }, response, request) => {
    const page = pageFor(web, request);
    const title = titleOf(page.t, status);
    const query = [request.body?.q, request.query.q].find((value) => typeof value === 'string');
    const cause = asSentence(message);
    sendPage(response, page, { title, query }, 'error', { title, cause, translation: page.t.errors.byCode[code] });
  });
