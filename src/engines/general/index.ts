import { baidu } from './baidu.js';
import { bing } from './bing.js';
import { brave } from './brave.js';
import { braveApi } from './brave-api.js';
import { duckduckgo } from './duckduckgo.js';
import { mojeek } from './mojeek.js';
import { searxng } from './searxng.js';
import { serper } from './serper.js';
import { so360 } from './so360.js';
import { sogou } from './sogou.js';
import { wikipedia } from './wikipedia.js';
import { yahoo } from './yahoo.js';

/** The order counts: completions come from the first engines that offer them. */
export const generalEngines = [
  duckduckgo,
  bing,
  yahoo,
  brave,
  mojeek,
  baidu,
  sogou,
  so360,
  wikipedia,
  braveApi,
  searxng,
  serper,
];
