// The running server: start-up, CPU, memory, a cached search, the deadline, a burst, and the arrival of Chinese text.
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

const DEADLINE_MS = 1000;
const SEARCHES = QUICK ? 200 : 2000;

const COLD = 100;
const BURST = 600;

const { urls, chineseUrls } = await startReplay();
const rows = [];
const note = (figure, value, target = '') => rows.push({ figure, value: round(value, 2), target });

const starts = await drive(5, 1, async () => {
  const server = await startOnefold(urls);
  await server.stop();
  return server.startMs;
});
note('start-up to the first answer, median ms', percentile(starts, 0.5), '< 1000');

let server;
/** Rests are cut short, or an engine that hangs would soon cost nothing. */
async function restart(search) {
  await server?.stop();
  server = await startOnefold({ ...urls, ...chineseUrls }, { restSeconds: 0.001, ...search });
}

async function search(query, expected = 'ok ok ok ok', asked = urls) {
  const { ms, json } = await timed(server.urlOf(query, asked));
  const statuses = json().engines.map(({ status }) => status);
  if (!new RegExp(`^${expected}$`).test(statuses.join(' '))) throw new Error(`${query}: ${statuses}`);
  return ms;
}

async function cpuASearch(count, clients) {
  const before = cpuMs(server.pid);
  await drive(count, clients, () => search(freshQuery()));
  return (cpuMs(server.pid) - before) / count;
}

await restart();
note('resident MB at start', residentMb(server.pid));
note(`CPU ms a search, the first ${COLD}`, await cpuASearch(COLD, 1));
await cpuASearch(SEARCHES, 8);
note('CPU ms a search, warm', await cpuASearch(SEARCHES / 4, 1));
note(`peak resident MB over ${SEARCHES} searches, 8 clients`, residentMb(server.pid, 'VmHWM'), '< 200');

const query = freshQuery();
await search(query);
const cached = await drive(SEARCHES, 1, () => search(query));
note('cached search, p50 ms', percentile(cached, 0.5), '< 3');
note('cached search, p99 ms', percentile(cached, 0.99));

const seenOnce = Array.from({ length: 100 }, () => freshQuery());
for (const one of seenOnce) await search(one);
const firstRepeats = await drive(seenOnce.length, 1, () => search(seenOnce.pop()));
note('first repeat of a search, p50 ms', percentile(firstRepeats, 0.5), '< 3');

const burst = await drive(BURST, BURST, () => timed(server.urlOf(freshQuery(), urls)));
note(`a burst of ${BURST}: searches that were answered`, burst.filter(({ status }) => status === 200).length);
note(`a burst of ${BURST}: peak resident MB`, residentMb(server.pid, 'VmHWM'), '< 300');

await restart({ deadlineMs: DEADLINE_MS });
const stalled = () => search(freshQuery('javascript tutorial -slow'), 'ok ok( timeout| resting){2}');
const overrun = (times) => Math.max(...times) - DEADLINE_MS;
note(
  "one engine hangs, one drips: ms past the deadline, a process's first search",
  overrun([await stalled()]),
  '< 100',
);
note('the same: most ms past the deadline, 20 clients', overrun(await drive(100, 20, stalled)), '< 100');

await restart({ deadlineMs: DEADLINE_MS });
const chinese = await search(freshQuery('红黑树'), '(ok |off-topic ){2}ok', chineseUrls);
note("a process's first search, in Chinese, ms", chinese, '< 400');
const others = await drive(300, 1, () => search(freshQuery()));
note('while the dictionary loads: the slowest other search, ms', Math.max(...others), `< ${DEADLINE_MS}`);
note('resident MB with the dictionary', residentMb(server.pid));

console.table(rows);
await server.stop();
process.exit();
