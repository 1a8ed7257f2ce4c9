import { arxiv } from './arxiv.js';

export const scienceEngines = [arxiv];
