// POST /api/dedup/NAME on large collections: one client, over loopback, against `onefold serve`.
// `--keep=FOLDER` keeps the filled collections there (4.5 GB), and uses them again. `--only=METHOD` runs one method.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { collectionFile } from '../dist/dedup/service/location.js';
import { distinctArticles, hasPages, pageOf, readRecords } from './dedup/articles.mjs';
import { measureQuality } from './service/quality.mjs';

const BIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const FILES = ['news-en.jsonl', 'articles-zh.jsonl'];
const flag = (name) => process.argv.find((word) => word.startsWith(`--${name}=`))?.split('=')[1];
const quick = process.argv.includes('--quick');
const CHECKS = quick ? 300 : 3000;
const WARM_UP = 100;
const CASES = [
  ['passages', 'exact', 100_000],
  ['passages', 'exact', 1_000_000],
  ['simhash', 'exact', 1_000_000],
  ['simhash', 'exact', 10_000_000],
  ['simhash', 'probabilistic', 1_000_000],
  ['simhash', 'probabilistic', 10_000_000],
].filter(([method]) => method === (flag('only') ?? method));

const pick = (items) => items[Math.floor(Math.random() * items.length)];

/** As long as a real article, from sentences of articles that the filling has not seen. */
function articleMaker(articles) {
  const sentences = articles.map(({ paragraphs }) => paragraphs.join(' ').split(/(?<=[.。] ?)/));
  const isChinese = (some) => some[0].endsWith('。');
  const byLanguage = [false, true].map((wanted) => sentences.filter((some) => isChinese(some) === wanted).flat());
  return () => {
    const model = pick(sentences);
    return model.map(() => pick(byLanguage[Number(isChinese(model))])).join(' ');
  };
}

async function serve(dataDir, collections) {
  const config = join(dataDir, 'onefold.yaml');
  writeFileSync(config, JSON.stringify({ dataDir, dedup: { collections }, server: { port: 0 } }));
  const child = spawn(process.execPath, [BIN, 'serve', '--config', config], { stdio: ['ignore', 'ignore', 'pipe'] });
  const said = String(await once(child.stderr, 'data'));
  const url = said.match(/listening on (\S+)/)?.[1];
  if (!url) throw new Error(said);
  const agent = new Agent({ keepAlive: true });
  async function call(path, body) {
    const [response] = await once(request(url + path, { agent, method: body ? 'POST' : 'GET' }).end(body), 'response');
    const answer = await text(response);
    if (response.statusCode !== 200) throw new Error(answer);
    return answer;
  }
  const figure = async (name) => Number((await call('metrics')).match(new RegExp(`^process_${name} (.+)`, 'm'))[1]);
  const stop = () => child.kill() && once(child, 'exit');
  return { pid: child.pid, call, figure, stop };
}

function peakMegabytes(pid) {
  const status = `/proc/${pid}/status`;
  return existsSync(status)
    ? Math.round((readFileSync(status, 'utf8').match(/VmHWM:\s*(\d+)/)[1] * 1024) / 1e6)
    : undefined;
}

/** Three in four are new and are stored. The fourth is an earlier one with a line added. */
async function measure(dataDir, name, settings, makeArticle) {
  const started = performance.now();
  const server = await serve(dataDir, { [name]: settings });
  try {
    const sent = [];
    const times = [];
    const copies = { sent: 0, found: 0 };
    let readySeconds;
    let cpuBefore;
    for (let at = 0; at < WARM_UP + CHECKS; at++) {
      if (at === WARM_UP) cpuBefore = await server.figure('cpu_seconds_total');
      const original = at % 4 === 3 ? pick(sent) : undefined;
      const id = `https://news.example/articles/${randomUUID()}`;
      const document = { id, text: original ? `${original.text}\nReprinted with permission.` : makeArticle() };
      const body = JSON.stringify(document);
      const before = performance.now();
      const { duplicateOf } = JSON.parse(await server.call(`api/dedup/${name}`, body));
      if (at >= WARM_UP) times.push(performance.now() - before);
      readySeconds ??= (performance.now() - started) / 1000;
      if (!original && duplicateOf === null) sent.push(document);
      copies.sent += Boolean(original);
      copies.found += duplicateOf === original?.id;
    }
    times.sort((a, b) => a - b);
    const ms = (share) => Number(times[Math.ceil(share * times.length) - 1].toFixed(1));
    return {
      'p50 ms': ms(0.5),
      'p99 ms': ms(0.99),
      'max ms': ms(1),
      'CPU ms': Number(((1000 * ((await server.figure('cpu_seconds_total')) - cpuBefore)) / CHECKS).toFixed(1)),
      'ready s': Number(readySeconds.toFixed(1)),
      'CPU s to start': Number(cpuBefore.toFixed(1)),
      'memory MB': Math.round((await server.figure('resident_memory_bytes')) / 1e6),
      'peak MB': peakMegabytes(server.pid),
      'copies found': `${copies.found}/${copies.sent}`,
      load: Number(loadavg()[0].toFixed(1)),
    };
  } finally {
    await server.stop();
  }
}

/** In a thread, whose end closes the file for good and gives the memory back. */
async function filled(file, method, size, articles) {
  if (existsSync(`${file}.filled`)) return;
  rmSync(file, { force: true });
  await once(new Worker(new URL(import.meta.url), { workerData: [file, method, size, articles] }), 'exit');
  writeFileSync(`${file}.filled`, '');
}

async function main() {
  const articles = FILES.flatMap(distinctArticles);
  const [forFilling, forAsking] = [0, 1].map((half) => articles.filter((_, at) => at % 2 === half));
  const dataDir = flag('keep') ?? mkdtempSync(join(tmpdir(), 'onefold-service-'));
  const rows = {};
  try {
    for (const [method, index, fullSize] of CASES) {
      const size = quick ? fullSize / 100 : fullSize;
      const name = `${method}-${size}`;
      const file = collectionFile(dataDir, name);
      await filled(file, method, size, forFilling);
      const figures = await measure(dataDir, name, { method, index }, articleMaker(forAsking));
      rows[`${name} ${index}`] = { ...figures, 'disk MB': Math.round(statSync(file).size / 1e6) };
    }
  } finally {
    if (!flag('keep')) rmSync(dataDir, { recursive: true });
  }
  console.table(rows);

  // The weights and the distance were chosen on the first half of each file.
  const unseen = FILES.flatMap((name) => readRecords(name).filter((_, at, all) => at >= all.length / 2));
  console.log(`Pairs among ${unseen.length} real articles, by what finds them:`);
  console.table([measureQuality(unseen.map(pageOf), 10_000_000)]);
}

if (!isMainThread) (await import('./service/fill.mjs')).fill(...workerData);
else if (hasPages) await main();
else console.log('Skipped: it needs a folder of real articles.');
