import type { Request } from 'express';
import { InputError } from '../../model/input-error.js';
import { checkRequest, MAX_PAGE } from '../../query/request.js';
import type { QuerySyntax } from '../../query/syntax.js';
import type { Web } from '../context.js';
import type { Form } from '../form.js';
import { choose } from './choice.js';
import { filtersOf, wishesOf } from './parameters.js';
import { type SearxngAnswer, searxngAnswer } from './wire.js';

/** A search by SearXNG's rules: what cannot be asked gives an empty list, and only a wrong value is an error. */
export async function searchLikeSearxng(
  web: Web,
  request: Request,
  form: Form,
  syntax: QuerySyntax,
): Promise<SearxngAnswer> {
  const { text: query } = syntax;
  if (!query) throw new InputError('empty_query', 'No query');
  checkRequest({ query });
  const filters = filtersOf(form);
  const lang = syntax.lang ?? filters.lang;
  const deadlineMs = syntax.deadlineMs ?? filters.deadlineMs;
  const { engines, notOffered } = choose(web.members, [syntax, wishesOf(form)], query, lang);
  const answer =
    engines.length > 0 && filters.page <= MAX_PAGE
      ? await web.search(request, { ...filters, query, engines, lang, deadlineMs })
      : { query, results: [], engines: [] };
  return searxngAnswer(answer, notOffered, web.members);
}
