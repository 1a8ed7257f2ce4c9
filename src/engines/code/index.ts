import { github } from './github.js';
import { hackernews } from './hackernews.js';
import { stackexchange } from './stackexchange.js';

export const codeEngines = [hackernews, stackexchange, github];
