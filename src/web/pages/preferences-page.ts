import express, { type Request, Router } from 'express';
import { isSample, type Member } from '../../engines/member.js';
import type { Web } from '../context.js';
import { HttpError } from '../http-error.js';
import { orderedCategories } from './categories.js';
import { languageChoices } from './languages.js';
import { type Page, pageFor } from './page.js';
import {
  forgetPreferences,
  type Preferences,
  parsePreferences,
  SAFE_LEVELS,
  savePreferences,
  THEMES,
} from './preferences.js';
import { sendPage } from './render.js';

const SWITCHES = ['fold', 'deep', 'suggest'] as const;

const isListed = (member: Member): boolean => !isSample(member) && member.unavailable?.code !== 'engine_disabled';

function engineRow({ t, preferences, engineLabel }: Page, { name, shortcut, languages, unavailable }: Member): object {
  const onlyFor = languages?.length === 1 ? languages[0] : undefined;
  return {
    name,
    label: engineLabel(name),
    bang: `!${shortcut ?? name}`,
    hint: unavailable ? t.preferences.notSetUp : onlyFor && t.preferences.forLanguage[onlyFor],
    usable: !unavailable,
    on: !unavailable && !preferences.off.includes(name),
  };
}

function formOf(page: Page, members: readonly Member[]): object {
  const { t, preferences } = page;
  const select = (name: keyof Preferences, label: string, choices: object[]) => ({
    name,
    label,
    choices,
    value: String(preferences[name] ?? 'auto'),
  });
  const locales = [
    { value: 'auto', label: t.preferences.automatic },
    { value: 'en', label: 'English' },
    { value: 'zh', label: '简体中文' },
  ];
  const themes = THEMES.map((value) => ({ value, label: t.preferences.themes[value] }));
  const levels = SAFE_LEVELS.map((level) => ({ value: String(level), label: t.preferences.safeLevels[level] }));
  const groups = orderedCategories(members).map((category) => ({
    label: page.categoryLabel(category),
    engines: members.filter((member) => member.categories[0] === category).map((member) => engineRow(page, member)),
  }));
  return {
    appearance: [select('locale', t.preferences.locale, locales), select('theme', t.preferences.theme, themes)],
    searching: [
      select('lang', t.filters.lang, languageChoices(t, preferences.lang)),
      select('safe', t.filters.safe, levels),
    ],
    switches: SWITCHES,
    groups: groups.filter(({ engines }) => engines.length > 0),
  };
}

/** A browser sends nothing for a box that is not ticked. */
function preferencesFrom(form: URLSearchParams, members: readonly Member[]): Preferences {
  const on = form.getAll('engine');
  return {
    ...parsePreferences(form),
    fold: form.has('fold'),
    off: members.filter(({ name, unavailable }) => !unavailable && !on.includes(name)).map(({ name }) => name),
  };
}

/** Another site's form could else turn on deep search or suggestions for a visitor. */
function refuseOtherSites(request: Request): void {
  if ((request.get('sec-fetch-site') ?? 'same-origin') === 'same-origin') return;
  throw new HttpError(403, 'cross_site', 'preferences can be changed only from their own page');
}

export function preferencesRouter(web: Web): Router {
  const { basePath } = web.config.server;
  const members = web.members.filter(isListed);
  return Router()
    .get('/preferences', (request, response) => {
      const page = pageFor(web, request);
      const { from, saved } = request.query;
      const data = { ...formOf(page, members), from, saved };
      sendPage(response, page, { title: page.t.preferences.title, styles: ['settings.css'] }, 'preferences', data);
    })
    .post('/preferences', express.text({ type: 'urlencoded' }), (request, response) => {
      refuseOtherSites(request);
      const form = new URLSearchParams(request.body);
      if (form.has('reset')) forgetPreferences(response, basePath);
      else savePreferences(response, basePath, preferencesFrom(form, members));
      const from = new URLSearchParams(form.get('from') ?? '');
      response.redirect(303, basePath + (from.has('q') ? `search?${from}` : 'preferences?saved=1'));
    });
}
