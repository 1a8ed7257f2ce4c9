import { github } from './github.js';
import { hackernews } from './hackernews.js';
import { mdn } from './mdn.js';
import { stackexchange } from './stackexchange.js';

export const codeEngines = [hackernews, stackexchange, github, mdn];
