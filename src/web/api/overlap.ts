import type { RequestHandler } from 'express';
import { compareAnswer, FOR_COMPARING } from '../../overlap/compare.js';
import { planRequest } from '../../query/plan.js';
import { requestFromParameters } from '../../query/request.js';
import type { Web } from '../context.js';

export const overlapRoute =
  (web: Web): RequestHandler =>
  async (request, response) => {
    const plan = () => planRequest(web, { ...requestFromParameters(request.query), ...FOR_COMPARING });
    const answer = await web.search(request, plan);
    response.status(answer.error ? 502 : 200).json(compareAnswer(answer));
  };
