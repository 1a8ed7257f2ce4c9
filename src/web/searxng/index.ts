import { type ErrorRequestHandler, type Request, type RequestHandler, Router } from 'express';
import { InputError } from '../../model/input-error.js';
import { resolveNames, usableOnly } from '../../query/names.js';
import { planSearch } from '../../query/plan.js';
import { checkRequest, MAX_PAGE } from '../../query/request.js';
import { type ParsedQuery, parseQuery } from '../../query/syntax.js';
import { buildAnswer } from '../../search/answer.js';
import { allowOrigins } from '../api/cors.js';
import type { Web } from '../context.js';
import { type Form, formOf, namesIn, parseForm } from '../form.js';
import { handleErrors } from '../http-error.js';
import { FORMATS } from './formats.js';
import { describeEngines, describeErrors, describeInstance } from './instance.js';
import { filtersOf } from './parameters.js';
import { searxngAnswer } from './wire.js';

/** Chromium orders suggestions by their relevance; SearXNG counts down from this. */
const TOP_RELEVANCE = 600;

const formatOf = (request: Request) => FORMATS.get(formOf(request).get('format') ?? '');

function channelOf(web: Web, request: Request, query: string) {
  const page = Number(formOf(request).get('pageno')) || 1;
  return { query, page, base: `${request.protocol}://${request.host}${web.config.server.basePath}` };
}

/** By SearXNG's rules: what cannot be asked gives an empty list, and only a wrong value is an error. */
async function answerFor(web: Web, request: Request, form: Form, query: ParsedQuery) {
  if (!query.text) throw new InputError('empty_query', 'No query');
  checkRequest({ query: query.text });
  const named = usableOnly(resolveNames(web.members, namesIn(form)));
  const plan = planSearch(web, query, { ...filtersOf(form), named, lenient: true });
  const canAsk = plan.chosen.length > 0 && plan.query.page <= MAX_PAGE;
  const answer = canAsk ? await web.search(request, () => plan) : buildAnswer(plan, [], []);
  return searxngAnswer(answer, plan, web.members);
}

const searchRoute =
  (web: Web): RequestHandler =>
  async (request, response, next) => {
    const form = formOf(request);
    const format = formatOf(request);
    if (!format) return next();
    web.requireKey(request);
    const query = parseQuery(form.get('q') ?? '', web, 'searxng');
    if (query.redirect) return response.redirect(query.redirect);

    const answer = await answerFor(web, request, form, query);
    const [first] = answer.results;
    if (query.lucky && first && form.get('format') === 'rss') return response.redirect(first.url);
    format.send(response, answer, channelOf(web, request, answer.query));
  };

const suggestRoute =
  (web: Web): RequestHandler =>
  async (request, response) => {
    const form = formOf(request);
    const typed = form.get('q') ?? '';
    const found = await web.suggest(request, typed, form.get('lang'));
    if (request.xhr) return void response.json(found);
    const relevance = { 'google:suggestrelevance': found.map((_, at) => TOP_RELEVANCE - at) };
    response.type('application/x-suggestions+json').json([typed, found, [], [], relevance]);
  };

/** Old clients send their searches to the root. */
const redirectToSearch =
  (web: Web): RequestHandler =>
  (request, response, next) => {
    if (!formOf(request).get('q')) return next();
    response.redirect(308, `${web.config.server.basePath}search${request.originalUrl.replace(/^[^?]*/, '')}`);
  };

/** A page's error is left to the pages. */
const searchErrors =
  (web: Web): ErrorRequestHandler =>
  (thrown, request, response, next) => {
    const format = formatOf(request);
    if (!format) return next(thrown);
    const channel = channelOf(web, request, formOf(request).get('q') ?? '');
    handleErrors(web.log, ({ message }) => format.sendError(response, message, channel))(
      thrown,
      request,
      response,
      next,
    );
  };

/** SearXNG's API. It runs before the pages, and passes a request for a page on with its form in `request.body`. */
export function searxngRouter(web: Web): Router {
  const router = Router();
  const cors = allowOrigins(web.config);
  const corsForTools: RequestHandler = (request, response, next) =>
    formatOf(request) ? cors(request, response, next) : next();
  const root = [...parseForm, corsForTools, redirectToSearch(web)];
  const search = [...parseForm, corsForTools, searchRoute(web), searchErrors(web)];
  const jsonErrors = handleErrors(web.log, ({ message }, response) => response.json({ error: message }));
  const suggest = [cors, ...parseForm, suggestRoute(web), jsonErrors];

  router.options(['/', '/search', '/config', '/autocompleter'], cors);
  router.route('/').get(root).post(root);
  router.route('/search').get(search).post(search);
  router.route('/autocompleter').get(suggest).post(suggest);
  router.get('/engine_descriptions.json', (_request, response) => void response.json(describeEngines(web)));
  router.get('/stats/errors', async (_request, response) => void response.json(describeErrors(await web.stats())));
  return router.get('/config', cors, (_request, response) => void response.json(describeInstance(web)));
}
