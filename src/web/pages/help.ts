import type { RequestHandler } from 'express';
import { isSample } from '../../engines/member.js';
import { OUTSIDE_SITES, TAB_BANGS } from '../../query/bangs.js';
import { parseQuery } from '../../query/syntax.js';
import type { Web } from '../context.js';
import { orderedCategories } from './categories.js';
import { pageFor } from './page.js';
import { sendPage } from './render.js';

/** Enough to find one's habit among them. */
const NAMES_SHOWN = 2;

/** Several things can claim one bang, so the parser is asked who gets it. */
export function helpHandler(web: Web): RequestHandler {
  const parsed = (name: string) => parseQuery(`!${name} x`, web, 'page');
  const usable = web.members.filter((one) => !one.unavailable && !isSample(one) && one.categories[0] !== 'answers');

  const outsideBangs = () => [
    ...[...web.config.bangs].map(([name, url]) => ({ names: [name], label: URL.parse(url)?.host })),
    ...OUTSIDE_SITES.map(({ names, label }) => {
      const free = names.filter((name) => !web.config.bangs.has(name));
      const leaving = free.filter((name) => parsed(name).redirect).slice(0, NAMES_SHOWN);
      return { names: leaving.length > 0 ? leaving : free.slice(0, 1).map((name) => `!${name}`), label };
    }).filter(({ names }) => names.length > 0),
  ];

  return (request, response) => {
    const page = pageFor(web, request);
    const inside = [
      ...orderedCategories(usable).map((name) => ({
        names: [name, ...[...TAB_BANGS.keys()].filter((short) => parsed(short).bangs.categories.includes(name))],
        label: page.categoryLabel(name),
      })),
      ...usable.map((member) => ({
        names: [member.shortcut, member.name]
          .filter((name) => name && parsed(name).bangs.engines.includes(member))
          .slice(0, 1),
        label: page.engineLabel(member.name),
      })),
    ].filter(({ names }) => names.length > 0);
    const frame = { title: page.t.help.title, styles: ['settings.css'] };
    sendPage(response, page, frame, 'help', { inside, outside: outsideBangs() });
  };
}
