import type { Request, RequestHandler, Response } from 'express';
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

/** The body wins, as in SearXNG. */
const parametersOf = (request: Request): Parameters => ({ ...request.query, ...request.body });

const hasQuery = ({ q = '' }: Parameters): boolean => typeof q !== 'string' || q.trim() !== '';

function sendHome(web: Web, request: Request, response: Response, empty: boolean): void {
  sendPage(response, pageFor(web, request), { layout: 'home' }, 'home', { empty });
}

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

export const homeHandler =
  (web: Web): RequestHandler =>
  (request, response) => {
    if (!hasQuery(parametersOf(request))) return sendHome(web, request, response, false);
    const query = request.originalUrl.match(/\?.*/)?.[0] ?? '';
    response.redirect(308, `${web.config.server.basePath}search${query}`);
  };

export const searchHandler =
  (web: Web): RequestHandler =>
  async (request, response) => {
    const parameters = parametersOf(request);
    if (!hasQuery(parameters)) return sendHome(web, request, response, true);
    const visit = visitOf(pageFor(web, request), web.members, parameters);
    const stream = streamPage(request, response, piecesOf(web, visit));
    const search = (onProgress?: OnProgress) => web.search(request, visit.request, onProgress);
    const answer = visit.showsOffTopic ? offTopicAnswer(visit.plan, search) : search(stream.onProgress);
    stream.finish(await answer.finally(stream.stop));
  };
