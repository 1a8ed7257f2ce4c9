import { bingImages } from './bing-images.js';
import { braveApiImages } from './brave-api-images.js';
import { commons } from './commons.js';
import { duckduckgoImages } from './duckduckgo-images.js';
import { openverse } from './openverse.js';

export const imageEngines = [bingImages, duckduckgoImages, commons, openverse, braveApiImages];
