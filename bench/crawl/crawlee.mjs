// Usage: node crawlee.mjs FOLDER_WITH_CRAWLEE disk|memory URL...
import { createRequire } from 'node:module';
import { join } from 'node:path';

const [folder, storage, ...urls] = process.argv.slice(2);
const { CheerioCrawler, Configuration, log } = createRequire(join(folder, 'package.json'))('@crawlee/cheerio');

log.setLevel(log.LEVELS.ERROR);
const options = {
  // Onefold's concurrency, from the first request on. Crawlee's default starts at one and climbs slowly.
  minConcurrency: 32,
  maxConcurrency: 32,
  respectRobotsTxtFile: true,
  async requestHandler({ $, request, enqueueLinks, pushData }) {
    await pushData({ url: request.url, title: $('title').text(), text: $('main').text() });
    await enqueueLinks({ strategy: 'same-origin' });
  },
};
await new CheerioCrawler(options, new Configuration({ persistStorage: storage === 'disk' })).run(urls);
