import { Router } from 'express';
import type { Web } from '../context.js';

export function searxngRouter(_web: Web): Router {
  return Router();
}
