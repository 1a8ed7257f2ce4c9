import { bilibili } from './bilibili.js';
import { bingVideos } from './bing-videos.js';
import { braveApiVideos } from './brave-api-videos.js';
import { sepiasearch } from './sepiasearch.js';
import { youtube } from './youtube.js';

export const videoEngines = [youtube, bingVideos, sepiasearch, bilibili, braveApiVideos];
