import type { Request, RequestHandler } from 'express';
import type { OnProgress } from '../../../search/types.js';
import type { Web } from '../../context.js';
import { pageFor, queryString } from '../page.js';
import { type Frame, render, sendPage } from '../render.js';
import { answerViews } from './answer-view.js';
import { controlsOf } from './controls.js';
import { offTopicAnswer } from './off-topic.js';
import type { Parameters } from './parameters.js';
import { type Pieces, streamPage } from './stream.js';
import { type Visit, visitOf } from './visit.js';

/** SearXNG's router, which runs first, has read any form. As there, the body outranks the address. */
const parametersOf = (request: Request): Parameters => ({ ...request.query, ...request.body });

const hasQuery = ({ q = '' }: Parameters): boolean => typeof q !== 'string' || q.trim() !== '';

function piecesOf(web: Web, visit: Visit): Pieces {
  const { page, fields } = visit;
  const viewOf = answerViews(visit);
  const frame: Frame = {
    title: fields.q,
    query: fields.q,
    from: queryString(fields),
    styles: ['controls.css', 'results.css'],
  };
  return {
    top: (live) =>
      render(page, 'top', { ...frame, live }) + render(page, 'search/controls', controlsOf(visit, web.members)),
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
    if (!hasQuery(parameters)) return sendPage(response, page, { layout: 'home' }, 'home', { empty: true });
    const visit = visitOf(page, web.members, parameters);
    const stream = streamPage(request, response, piecesOf(web, visit));
    const search = (onProgress?: OnProgress) => web.search(request, visit.request, onProgress);
    const answer = visit.showsOffTopic ? offTopicAnswer(visit.plan, search) : search(stream.onProgress);
    stream.finish(await answer.finally(stream.stop));
  };
