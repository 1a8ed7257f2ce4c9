import { github } from './code/github.js';
import { hackernews } from './code/hackernews.js';
import { stackexchange } from './code/stackexchange.js';
import { baidu } from './general/baidu.js';
import { bing } from './general/bing.js';
import { brave } from './general/brave.js';
import { braveApi } from './general/brave-api.js';
import { duckduckgo } from './general/duckduckgo.js';
import { mojeek } from './general/mojeek.js';
import { searxng } from './general/searxng.js';
import { serper } from './general/serper.js';
import { so360 } from './general/so360.js';
import { sogou } from './general/sogou.js';
import { wikipedia } from './general/wikipedia.js';
import { yahoo } from './general/yahoo.js';
import { arxiv } from './science/arxiv.js';
import type { Engine } from './types.js';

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
