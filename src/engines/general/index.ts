import { baidu } from './baidu.js';
import { bing } from './bing.js';
import { bocha } from './bocha.js';
import { brave } from './brave.js';
import { braveApi } from './brave-api.js';
import { duckduckgo } from './duckduckgo.js';
import { exa } from './exa.js';
import { keenable } from './keenable.js';
import { marginalia } from './marginalia.js';
import { mojeek } from './mojeek.js';
import { mwmbl } from './mwmbl.js';
import { parallel } from './parallel.js';
import { searxng } from './searxng.js';
import { serpapi } from './serpapi.js';
import { serper } from './serper.js';
import { so360 } from './so360.js';
import { sogou } from './sogou.js';
import { tavily } from './tavily.js';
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
  keenable,
  parallel,
  wikipedia,
  braveApi,
  searxng,
  serper,
  serpapi,
  exa,
  tavily,
  bocha,
  marginalia,
  mwmbl,
];
