import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ejs from 'ejs';
import type { Response } from 'express';
import type { Page } from './page.js';

const compiled = new Map<string, ejs.TemplateFunction>();

function templateOf(view: string): ejs.TemplateFunction {
  const known = compiled.get(view);
  if (known) return known;
  const filename = fileURLToPath(new URL(`../../../views/${view}.ejs`, import.meta.url));
  const template = ejs.compile(readFileSync(filename, 'utf8'), {
    filename,
    strict: true,
    rmWhitespace: true,
    compileDebug: false,
    destructuredLocals: ['page', 't', 'data', 'part'],
  });
  compiled.set(view, template);
  return template;
}

/**
 * Renders `views/<view>.ejs`, which sees `page`, its strings `t`, `data`, and `part(view, data)`. That stands in for
 * ejs's `include`, which looks at the disk on each call.
 */
export function render(page: Page, view: string, data: object = {}): string {
  return templateOf(view)({ page, t: page.t, data, part: (name: string, its?: object) => render(page, name, its) });
}

/** What surrounds a page's content. */
export interface Frame {
  title?: string;
  /** Fills the search box of the header. */
  query?: string;
  /** The path to which the search box submits. Default `search`. */
  action?: string;
  /** The home page has a search box of its own and no header. */
  layout?: 'home' | 'wide';
  /** Further files in static/. */
  styles?: readonly string[];
  scripts?: readonly string[];
  /** The page has a stage on which results are shown as they arrive. */
  live?: boolean;
  /** The query string of the search to come back to from the preferences. */
  from?: string;
}

/** Pages depend on the reader's cookie, so no shared cache may keep one. The browser's Back may. */
export const asPage = (response: Response): Response => response.type('html').set('Cache-Control', 'private, no-cache');

/** Sends a view inside the frame that all pages share. */
export function sendPage(response: Response, page: Page, frame: Frame, view: string, data?: object): void {
  asPage(response).send(render(page, 'top', frame) + render(page, view, data) + render(page, 'bottom', frame));
}
