// Made-up sites on loopback: a tree of pages of about 20 KB, each with 800 words of its own and 60 links.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const VOCABULARY = Array.from({ length: 20_000 }, (_, rank) =>
  (rank + 700).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]),
);
const CHILDREN = 5;

let seed = 1;
function random() {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return seed / 2 ** 32;
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** Word frequencies follow Zipf's law, as those of real text do. */
const words = (count) => times(count, () => VOCABULARY[Math.floor(VOCABULARY.length ** random()) - 1]).join(' ');
const link = (page) => `<li class="menu-item"><a class="menu-link" href="/docs/page-${page}">${words(3)}</a></li>`;

function html(page, pages) {
  const menu = times(35, (index) => link(index % pages));
  const children = times(CHILDREN, (index) => link((page * CHILDREN + index + 1) % pages));
  const related = times(20, () => link(Math.floor(random() * page)));
  const text = times(16, () => `<section class="part"><h2>${words(4)}</h2><p>${words(46)}.</p></section>`);
  return Buffer.from(`<!doctype html><html><head><meta charset="utf-8"><title>${words(6)}</title>
    <style>${'.menu-item { margin: 0 auto; padding: 4px }\n'.repeat(220)}</style></head>
    <body><nav><ul>${menu.join('')}</ul></nav><main>${text.join('')}</main>
    <footer><ul>${[...children, ...related].join('')}</ul></footer></body></html>`);
}

async function serveSite(index, pages, served, answerMs) {
  const bodies = new Map(times(pages, (page) => [`/docs/page-${page}`, html(page, pages)]));
  const server = createServer(async (request, response) => {
    const body = bodies.get(request.url);
    if (body) {
      served.firstAt ??= performance.now();
      if (answerMs > 0) await sleep(answerMs);
      served.pages++;
      served.lastAt = performance.now();
    }
    response.writeHead(body ? 200 : 404, { 'content-type': 'text/html; charset=utf-8' }).end(body);
  });
  // Only Linux answers on all of 127/8. Elsewhere the ports tell the hosts apart.
  const address = process.platform === 'linux' ? `127.0.1.${index + 1}` : '127.0.0.1';
  await once(server.listen(0, address), 'listening');
  server.unref();
  return `http://${address}:${server.address().port}/docs/page-0`;
}

/** `served.pages` counts the pages sent, between `served.firstAt` and `served.lastAt`. */
export async function serveSites(sites, pagesEach, answerMs = 0) {
  const served = { pages: 0 };
  return { served, urls: await Promise.all(times(sites, (index) => serveSite(index, pagesEach, served, answerMs))) };
}
