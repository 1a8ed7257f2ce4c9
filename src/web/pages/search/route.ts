import type { Request, RequestHandler } from 'express';
import { parseQuery } from '../../../query/syntax.js';
import type { OnProgress } from '../../../search/types.js';
import type { Web } from '../../context.js';
import { leavePage } from '../leave.js';
import { linkOf } from '../link.js';
import { pageFor, queryString } from '../page.js';
import { type Frame, render, sendPage } from '../render.js';
import { answerViews } from './answer-view.js';
import { controlsOf } from './controls.js';
import { offTopicAnswer } from './off-topic.js';
import { type Parameters, readAddress } from './parameters.js';
import { type Pieces, streamPage } from './stream.js';
import { searchFor, type Visit, visitOf } from './visit.js';

/** The body outranks the address. Some clients send an empty `q` beside the real one. */
function parametersOf(request: Request): Parameters {
  const given = { ...request.query, ...request.body };
  const queries = [given.q ?? []].flat().filter((q) => typeof q !== 'string' || q.trim() !== '');
  return { ...given, q: queries.length > 1 ? queries : queries[0] };
}

function piecesOf(web: Web, visit: Visit): Pieces {
  const { page, fields } = visit;
  const viewOf = answerViews(visit);
  const frame: Frame = {
    title: fields.q,
    query: fields.q,
    from: queryString(fields),
    scripts: visit.grid ? ['pictures.js'] : [],
    styles: ['controls.css', 'results.css', 'grouping.css', 'menu.css', 'beside.css', 'media.css'],
  };
  return {
    top: (live) => render(page, 'top', { ...frame, live }) + render(page, 'search/controls', controlsOf(visit, web)),
    stage: (html) => render(page, 'search/stage', { html }),
    answer: (answer, pending) => render(page, 'search/answer', viewOf(answer, pending)),
    bottom: () => render(page, 'bottom', frame),
  };
}

export const searchHandler =
  (web: Web): RequestHandler =>
  async (request, response) => {
    const parameters = parametersOf(request);
    const page = pageFor(web, request);
    if (parameters.q === undefined) return sendPage(response, page, { layout: 'home' }, 'home', { empty: true });
    const query = parseQuery(String(parameters.q), web, 'page');
    const { redirect, lucky } = query;
    if (redirect) return leavePage(redirect, request, response);

    const visit = visitOf(page, web, query, readAddress(parameters, web.members, request));
    const stream = streamPage(request, response, piecesOf(web, visit), page.preferences.wait);
    const search = (onProgress?: OnProgress) => searchFor(web, request, visit, onProgress);
    const coming = visit.showsOffTopic
      ? offTopicAnswer(visit.plan, search)
      : search(lucky ? undefined : stream.onProgress);
    const answer = await coming.finally(stream.stop);
    const first = lucky && linkOf(answer.results[0]?.url ?? '').href;
    if (first) leavePage(first, request, response);
    else stream.finish(answer);
  };
