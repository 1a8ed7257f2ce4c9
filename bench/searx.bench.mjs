// Onefold beside searx 1.1.0, both asking four loopback servers that replay real pages, gzipped, with no cache.
import {
  cpuMs,
  drive,
  freshQuery,
  percentile,
  QUICK,
  residentMb,
  round,
  startOnefold,
  startReplay,
  timed,
} from './server/rig.mjs';
import { hasSearx, startSearx } from './server/searx.mjs';

const CLIENTS = 8;
/** A personal instance is never warm, so its figure is that of the first searches. */
const COLD = 100;
const WARM_UP = QUICK ? 100 : 400;
/** The two take turns, so that a change in the machine's speed falls on both. */
const TURNS = QUICK ? 2 : 5;
const SEARCHES_A_TURN = 100;

const { urls } = await startReplay();
const peers = { Onefold: await startOnefold(urls, { cacheSeconds: 0, deadlineMs: 10_000 }) };
if (hasSearx()) peers['searx 1.1.0'] = await startSearx(urls, CLIENTS);
else console.log('Skipping searx: apt-get install searx python3-searx gunicorn');

async function search({ urlOf }) {
  const { ms, json } = await timed(urlOf(freshQuery()));
  const { results } = json();
  const engines = new Set(results.flatMap((result) => result.engines ?? result.sources.map(({ engine }) => engine)));
  if (engines.size !== 4) throw new Error(`only ${[...engines]} gave results`);
  const hits = results.reduce((sum, result) => sum + (result.sources ?? result.positions).length, 0);
  return { ms, hits, results: results.length };
}

async function run(peer, count, clients) {
  const [cpu, started] = [cpuMs(peer.pid), performance.now()];
  const searches = await drive(count, clients, () => search(peer));
  return { searches, cpu: cpuMs(peer.pid) - cpu, ms: performance.now() - started };
}

const runs = new Map(Object.values(peers).map((peer) => [peer, { alone: [], busy: [] }]));
for (const [peer, record] of runs) {
  record.cold = await run(peer, COLD, 1);
  await run(peer, WARM_UP, 1);
}
for (let turn = 0; turn < TURNS; turn++) {
  for (const [peer, { alone, busy }] of runs) {
    alone.push(await run(peer, SEARCHES_A_TURN, 1));
    busy.push(await run(peer, SEARCHES_A_TURN, CLIENTS));
  }
}

const each = (list, field) => list.reduce((sum, one) => sum + one[field], 0) / (list.length * SEARCHES_A_TURN);
function figuresOf(peer) {
  const { cold, alone, busy } = runs.get(peer);
  const searches = alone.flatMap((one) => one.searches);
  const times = searches.map(({ ms }) => ms);
  return {
    'hits read': searches[0].hits,
    'results shown': searches[0].results,
    [`CPU ms a search, the first ${COLD}`]: round(cold.cpu / COLD),
    'CPU ms a search, 1 client': round(each(alone, 'cpu')),
    [`CPU ms a search, ${CLIENTS} clients`]: round(each(busy, 'cpu')),
    'p50 ms, 1 client': round(percentile(times, 0.5)),
    'p99 ms, 1 client': round(percentile(times, 0.99)),
    [`searches a second, ${CLIENTS} clients`]: round(1000 / each(busy, 'ms')),
    'resident MB': Math.round(residentMb(peer.pid)),
  };
}

const figures = Object.entries(peers).map(([name, peer]) => [name, figuresOf(peer)]);
const rows = Object.keys(figures[0][1]).map((row) => {
  const [own, other] = figures.map(([, values]) => values[row]);
  const cells = Object.fromEntries(figures.map(([name, values]) => [name, values[row]]));
  return [row, { ...cells, ...(other && row.startsWith('CPU') && { ratio: round(own / other, 3) }) }];
});
console.table(Object.fromEntries(rows));
console.log('Target: a ratio of 0.20 or less for a warm search, on the way to 0.15.');
await Promise.all(Object.values(peers).map((peer) => peer.stop()));
process.exit();
