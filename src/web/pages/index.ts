import { type ErrorRequestHandler, Router } from 'express';
import type { Web } from '../context.js';
import { handleErrors } from '../http-error.js';

export function pagesRouter(_web: Web): Router {
  return Router();
}

export const pageErrors = (web: Web): ErrorRequestHandler =>
  handleErrors(web.log, (error, response) => response.type('text').send(error.message));
