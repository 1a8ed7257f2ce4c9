import express, { type Request, type Response, Router } from 'express';
import { InputError } from '../../../model/input-error.js';
import { hostName } from '../../../text/host.js';
import { asSentence } from '../../../text/sentence.js';
import type { Web } from '../../context.js';
import { type Page, pageFor } from '../page.js';
import {
  type Preferences,
  packPreferences,
  parsePreferences,
  readPreferences,
  resetPreferences,
  SITE_RULES,
  savePreferences,
} from '../preferences.js';
import { sendPage } from '../render.js';
import { changesTo, checkSites, formView, preferencesFrom, sitesTyped } from './form.js';

/** The button that was pressed names the rule, or `clear`, and its value is the site. A site has one rule at most. */
function withSiteRule(preferences: Preferences, form: URLSearchParams): [Preferences, site: string] {
  const pressed = [...SITE_RULES, 'clear'].find((name) => form.has(name)) ?? '';
  const typed = form.get(pressed) ?? '';
  checkSites([typed]);
  const site = hostName(typed) ?? typed;
  const rules = SITE_RULES.map((rule) => [
    rule,
    [...preferences[rule].filter((other) => other !== site), ...(rule === pressed ? [site] : [])],
  ]);
  return [{ ...preferences, ...Object.fromEntries(rules) }, site];
}

export function preferencesRouter(web: Web): Router {
  const { basePath } = web.config.server;
  const readForm = express.text({ type: 'urlencoded' });
  const send = (response: Response, page: Page, view: string, data: object) =>
    sendPage(response, page, { title: page.t.preferences.title, styles: ['settings.css'] }, view, data);

  function showForm(request: Request, response: Response, shown: Preferences, data: object): void {
    const page = pageFor(web, request);
    const link = `${request.protocol}://${request.host}${basePath}preferences/link?${packPreferences(page.preferences)}`;
    send(response, page, 'preferences', { ...formView(page, web, shown), link, ...data });
  }

  /** Only ever to this site, whatever the form says. */
  function leadBack(response: Response, form: URLSearchParams, changed?: string): void {
    const from = new URLSearchParams(form.get('from') ?? '');
    if (changed) from.set('changed', changed);
    response.redirect(303, basePath + (from.has('q') ? `search?${from}` : 'preferences?saved=1'));
  }

  return Router()
    .get('/preferences', (request, response) => {
      const { from, saved } = request.query;
      showForm(request, response, readPreferences(request), { from, saved });
    })
    .post('/preferences', readForm, (request, response) => {
      const form = new URLSearchParams(request.body);
      const wanted = preferencesFrom(form, web, readPreferences(request));
      try {
        if (form.has('reset')) resetPreferences(request, response, basePath);
        else {
          checkSites(sitesTyped(form));
          savePreferences(response, basePath, wanted);
        }
        leadBack(response, form);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        // The form comes back as it was typed, to be corrected.
        showForm(request, response.status(400), wanted, {
          from: form.get('from'),
          sites: SITE_RULES.map((name) => ({ name, text: form.get(name) })),
          refusal: { code: error.code, cause: asSentence(error.message) },
        });
      }
    })
    .post('/preferences/sites', readForm, (request, response) => {
      const form = new URLSearchParams(request.body);
      const [preferences, site] = withSiteRule(readPreferences(request), form);
      savePreferences(response, basePath, preferences);
      leadBack(response, form, site);
    })
    .get('/preferences/link', (request, response) => {
      const page = pageFor(web, request);
      const carried = parsePreferences(new URLSearchParams(request.url.replace(/^[^?]*/, '')));
      const data = { changes: changesTo(page, web, carried), packed: packPreferences(carried) };
      send(response, page, 'preferences-link', data);
    })
    .post('/preferences/link', readForm, (request, response) => {
      const form = new URLSearchParams(request.body);
      savePreferences(response, basePath, parsePreferences(new URLSearchParams(form.get('settings') ?? '')));
      leadBack(response, form);
    });
}
