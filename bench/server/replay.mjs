// A process that stands in for Bing, Brave, Mojeek and Yahoo, and for the Chinese engines, by replaying saved pages.
// They are gzipped, as engines send them, unless `--plain` is given.
// The query steers it: `-slow` is never answered in full, and `-faulty` makes a fifth of the answers a fault.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { CAPTURES, CHINESE_PAGES, PAGES, PLAIN } from './rig.mjs';

const FAULT_SHARE = 0.2;
const GZIP = { 'content-encoding': 'gzip' };
const bomb = gzipSync(Buffer.alloc(8e6, ' '));

const hang = () => {};
function drip(response) {
  const timer = setInterval(() => response.write(' '), 100);
  response.on('close', () => clearInterval(timer));
}
const FAULTS = [
  hang,
  drip,
  (response) => response.socket.resetAndDestroy(),
  (response) => response.writeHead(500).end(),
  (response) => response.end('<html><body>rubbish'),
  (response) => response.writeHead(302, { location: '/loop' }).end(),
  (response) => response.writeHead(200, GZIP).end(bomb),
  (response) => response.writeHead(200, GZIP).end('not gzip'),
  (response) => response.writeHead(429).end(),
];

let seed = 1;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

/** By engine, the marks of the searches that it answered well. */
const served = {};
const urls = {};
for (const [engine, file] of Object.entries({ ...PAGES, ...CHINESE_PAGES })) {
  const saved = readFileSync(new URL(file, CAPTURES));
  const page = PLAIN ? saved : gzipSync(saved);
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-length': page.length, ...(!PLAIN && GZIP) };
  served[engine] = [];
  const server = createServer({ keepAliveTimeout: 60_000 }, ({ url }, response) => {
    if (url === '/loop') return response.writeHead(302, { location: '/loop' }).end();
    if (url.includes('-slow') && engine === 'yahoo') return hang();
    if (url.includes('-slow') && engine === 'mojeek') return drip(response);
    if (url.includes('-faulty')) {
      if (random() < FAULT_SHARE) return FAULTS[Math.floor(random() * FAULTS.length)](response);
      served[engine].push(Number(url.match(/-n(\d+)/)[1]));
    }
    response.writeHead(200, headers).end(page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  urls[engine] = `http://127.0.0.1:${server.address().port}`;
}
process.on('message', () => process.send(served)).on('disconnect', () => process.exit());
process.send(urls);
