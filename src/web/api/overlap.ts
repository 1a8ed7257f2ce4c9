import type { RequestHandler } from 'express';
import { compareAnswer, forComparing } from '../../overlap/compare.js';
import { requestFromParameters } from '../../query/request.js';
import type { Web } from '../context.js';

export const overlapRoute =
  (web: Web): RequestHandler =>
  async (request, response) => {
    const answer = await web.search(request, forComparing(requestFromParameters(request.query)));
    response.status(answer.error ? 502 : 200).json(compareAnswer(answer));
  };
