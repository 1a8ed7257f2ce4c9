import { arxiv } from './api/arxiv.js';
import { braveApi } from './api/brave-api.js';
import { github } from './api/github.js';
import { hackernews } from './api/hackernews.js';
import { searxng } from './api/searxng.js';
import { serper } from './api/serper.js';
import { stackexchange } from './api/stackexchange.js';
import { wikipedia } from './api/wikipedia.js';
import type { Engine } from './types.js';
import { baidu } from './web/baidu.js';
import { bing } from './web/bing.js';
import { brave } from './web/brave.js';
import { duckduckgo } from './web/duckduckgo.js';
import { mojeek } from './web/mojeek.js';
import { so360 } from './web/so360.js';
import { sogou } from './web/sogou.js';
import { yahoo } from './web/yahoo.js';

export { sampleEngines } from './sample/engines.js';

export const builtInEngines: readonly Engine[] = [
  duckduckgo,
  bing,
  yahoo,
  brave,
  mojeek,
  baidu,
  sogou,
  so360,
  wikipedia,
  hackernews,
  stackexchange,
  github,
  arxiv,
  braveApi,
  searxng,
  serper,
];
