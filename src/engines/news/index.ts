import { baiduNews } from './baidu-news.js';
import { bingNews } from './bing-news.js';
import { gdelt } from './gdelt.js';
import { googleNews } from './google-news.js';

export const newsEngines = [bingNews, googleNews, gdelt, baiduNews];
