import cors from 'cors';
import type { RequestHandler } from 'express';
import type { Config } from '../../config/schema.js';

/** The longest that Chromium keeps the answer to a preflight. */
const PREFLIGHT_SECONDS = 7200;

/** Lets the pages of `server.corsOrigins` read the answer, and answers their preflights. Cookies are never allowed. */
export const allowOrigins = ({ server: { corsOrigins } }: Config): RequestHandler =>
  cors({
    origin: corsOrigins.includes('*') ? '*' : corsOrigins.length > 0 && corsOrigins,
    methods: ['GET', 'POST', 'DELETE'],
    exposedHeaders: ['Retry-After'],
    maxAge: PREFLIGHT_SECONDS,
  });
