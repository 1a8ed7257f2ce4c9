import { Router } from 'express';
import type { Web } from '../context.js';

export function compareRouter(_web: Web): Router {
  return Router();
}
