// The running server: start-up, memory, a cached search, the deadline, and the arrival of Chinese text.
import {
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

const { urls } = await startReplay();
const rows = [];
const note = (figure, value, target = '') => rows.push({ figure, value: round(value, 2), target });

const starts = await drive(5, 1, async () => {
  const server = await startOnefold(urls);
  await server.stop();
  return server.startMs;
});
note('start-up to the first answer, median ms', percentile(starts, 0.5), '< 1000');

const { pid, urlOf, stop } = await startOnefold(urls, { deadlineMs: DEADLINE_MS });
async function search(query, expected = 'ok ok ok ok') {
  const { ms, json } = await timed(urlOf(query));
  const statuses = json().engines.map(({ status }) => status);
  if (!new RegExp(`^${expected}$`).test(statuses.join(' '))) throw new Error(`${query}: ${statuses}`);
  return ms;
}
note('resident MB at start', residentMb(pid));

await drive(SEARCHES, 8, () => search(freshQuery()));
note(`peak resident MB over ${SEARCHES} searches, 8 clients`, residentMb(pid, 'VmHWM'), '< 200');

const query = freshQuery();
await search(query);
const cached = await drive(SEARCHES, 1, () => search(query));
note('cached search, p50 ms', percentile(cached, 0.5), '< 3');
note('cached search, p99 ms', percentile(cached, 0.99));

const seenOnce = Array.from({ length: 100 }, () => freshQuery());
for (const one of seenOnce) await search(one);
const firstRepeats = await drive(seenOnce.length, 1, () => search(seenOnce.pop()));
note('first repeat of a search, p50 ms', percentile(firstRepeats, 0.5), '< 3');

const stalled = () => search(freshQuery('javascript tutorial -slow'), 'ok ok timeout timeout');
const overrun = (times) => Math.max(...times) - DEADLINE_MS;
note(
  'one engine hangs, one drips: most ms past the deadline, 20 clients',
  overrun(await drive(100, 20, stalled)),
  '< 100',
);

// Bing's page is off-topic for this query. The other three must answer, and so must the other users' engines.
const chinese = search(freshQuery('绿茶 功效'), '(ok|off-topic) ok ok ok');
const [others, slow] = await Promise.all([drive(300, 1, () => search(freshQuery())), drive(16, 4, stalled)]);
note('while the dictionary loads: the slowest other search, ms', Math.max(...others), `< ${DEADLINE_MS}`);
note('while the dictionary loads: most ms past the deadline', overrun([...slow, await chinese]), '< 100');
note('resident MB with the dictionary', residentMb(pid));

console.table(rows);
await stop();
process.exit();
