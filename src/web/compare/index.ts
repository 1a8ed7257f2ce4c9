import { Router } from 'express';
import { isSample, type Member } from '../../engines/member.js';
import { compareAnswer, compareResults, FOR_COMPARING } from '../../overlap/compare.js';
import { parseQuery } from '../../query/syntax.js';
import type { Web } from '../context.js';
import { type Page, pageFor } from '../pages/page.js';
import { type Frame, sendPage } from '../pages/render.js';
import { whyNothing } from '../pages/search/answer-view.js';
import { readAddress } from '../pages/search/parameters.js';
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
    .filter((member) => !member.unavailable && isSample(member) === sample && member.categories[0] !== 'answers')
    .map(({ name }) => ({ name, ticked: ticked.includes(name) }));
}

function controlsOf(visit: Visit, members: readonly Member[]): object {
  const { page, fields, plan } = visit;
  const given = (all: object) => Object.entries(all).filter(([name, value]) => value && !/^(fold|deep)$/.test(name));
  const { text: query, lang, time, safe } = plan.query;
  const engines = plan.chosen.map(({ name }) => name);
  return {
    choices: choicesOf(members, engines, plan.sample),
    keptForNewQuery: given({ ...fields, q: undefined }),
    keptForNewEngines: given({ ...fields, ...withoutBangs(visit) }),
    ignored: visit.ignored,
    search: page.href('search', fields),
    json: page.href('api/overlap', { q: query, engines: engines.join(), lang, time, safe: String(safe) }),
  };
}

export function compareRouter(web: Web): Router {
  return Router().get('/compare', async (request, response) => {
    const page = pageFor(web, request);
    const words = wordsFor(page);
    const address = readAddress(request.query, web.members);
    const { asked } = address;
    if (!asked.query) {
      const choices = choicesOf(web.members, asked.engines);
      return sendPage(response, page, frameOf(page), 'compare/start', { words, choices });
    }
    const query = parseQuery(asked.query, web, 'page');
    const visit = visitOf(page, web, query, address, FOR_COMPARING);
    const answer = await searchFor(web, request, visit);
    const comparison = compareAnswer(answer);
    // An engine that found nothing is named, but would only put an empty column into every plot.
    const finders = comparison.engines.filter(({ count }) => count > 0).map(({ name }) => name);
    const plotted = compareResults(answer.query, finders, answer.results);
    sendPage(response, page, frameOf(page, asked.query), 'compare/page', {
      words,
      comparison,
      nothing: whyNothing(visit, answer),
      ...controlsOf(visit, web.members),
      lists: listsView(page, comparison),
      alone: aloneView(plotted),
      figures: figuresView(page, plotted),
    });
  });
}
