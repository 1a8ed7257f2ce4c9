import { Router } from 'express';
import { compareAnswer, forComparing } from '../../overlap/compare.js';
import { isSample } from '../../search/members.js';
import type { Member } from '../../search/types.js';
import type { Web } from '../context.js';
import { type Page, pageFor } from '../pages/page.js';
import { type Frame, sendPage } from '../pages/render.js';
import { whyNothing } from '../pages/search/answer-view.js';
import { readParameters } from '../pages/search/parameters.js';
import { searchFor, type Visit, visitOf, withoutBangs } from '../pages/search/visit.js';
import { figuresView } from './figures.js';
import { aloneView, listsView } from './lists.js';
import { wordsFor } from './words.js';

const frameOf = (page: Page, query?: string): Frame => ({
  title: query ? `${query} – ${page.t.compare}` : page.t.compare,
  query,
  action: 'compare',
  layout: 'wide',
  styles: ['compare.css', 'compare-lists.css'],
  scripts: ['compare.js'],
});

/** The sample's engines are never offered together with real ones. */
function choicesOf(members: readonly Member[], ticked: readonly string[] = [], sample = false): object[] {
  return members
    .filter((member) => !member.unavailable && isSample(member) === sample)
    .map(({ name }) => ({ name, ticked: ticked.includes(name) }));
}

function controlsOf(visit: Visit, members: readonly Member[]): object {
  const { page, fields, plan, request } = visit;
  const given = (all: object) => Object.entries(all).filter(([name, value]) => value && !/^(fold|deep)$/.test(name));
  const { query, engines, lang, time, safe } = request;
  return {
    choices: choicesOf(members, engines, plan.sample),
    keptForNewQuery: given({ ...fields, q: undefined }),
    keptForNewEngines: given({ ...fields, ...withoutBangs(visit) }),
    ignored: visit.ignored,
    search: page.href('search', fields),
    json: page.href('api/overlap', { q: query, engines: engines?.join(), lang, time, safe: String(safe) }),
  };
}

export function compareRouter(web: Web): Router {
  return Router().get('/compare', async (request, response) => {
    const page = pageFor(web, request);
    const words = wordsFor(page);
    const { asked } = readParameters(request.query, web.members);
    if (!asked.query) {
      const choices = choicesOf(web.members, asked.engines);
      return sendPage(response, page, frameOf(page), 'compare/start', { words, choices });
    }
    const visit = visitOf(page, web.members, request.query);
    const answer = await searchFor(web, request, { ...visit, request: forComparing(visit.request) });
    const comparison = compareAnswer(answer);
    sendPage(response, page, frameOf(page, asked.query), 'compare/page', {
      words,
      comparison,
      nothing: whyNothing(visit, answer),
      ...controlsOf(visit, web.members),
      lists: listsView(page, comparison),
      alone: aloneView(comparison),
      figures: figuresView(page, comparison),
    });
  });
}
