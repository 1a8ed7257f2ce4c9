import type { Request, Response } from 'express';

/** A browser is sent on by a refresh: after the pages' own form, their security policy stops a redirect elsewhere. */
export function leavePage(url: string, request: Request, response: Response): void {
  if (request.accepts().includes('application/xhtml+xml')) {
    response
      .set('Refresh', `0; url=${new URL(url).href}`)
      .type('text')
      .send(url);
  } else {
    response.redirect(url);
  }
}
