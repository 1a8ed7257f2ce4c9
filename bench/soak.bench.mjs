// Many searches with a fifth of the engines' answers faulty: none may fail that had a healthy engine, and nothing may grow.
import { drive, freshQuery, QUICK, residentMb, socketsOf, startOnefold, startReplay, timed } from './server/rig.mjs';

const SEARCHES = QUICK ? 2000 : 20_000;
const STAGES = 10;
const CLIENTS = 16;
const DEADLINE_MS = 1000;

const replay = await startReplay();
// Short rests, or the first refusals would keep the engines out of most of the run.
const { pid, urlOf, stop } = await startOnefold(replay.urls, { deadlineMs: DEADLINE_MS, restSeconds: 0.02 });
const failedMarks = [];
const statuses = {};

async function search() {
  const query = freshQuery('javascript tutorial -faulty');
  const { ms, status, json } = await timed(urlOf(query));
  const { results, engines } = json();
  if (status !== 200 || results.length === 0) failedMarks.push(Number(query.match(/\d+$/)[0]));
  for (const engine of engines) statuses[engine.status] = (statuses[engine.status] ?? 0) + 1;
  return ms;
}

const rows = [];
for (let stage = 1; stage <= STAGES; stage++) {
  const times = await drive(SEARCHES / STAGES, CLIENTS, search);
  rows.push({
    searches: (stage * SEARCHES) / STAGES,
    'resident MB': Math.round(residentMb(pid)),
    sockets: socketsOf(pid),
    'most ms past the deadline': Math.round(Math.max(...times) - DEADLINE_MS),
  });
}
console.table(rows);

const hadHealthyEngine = new Set(Object.values(await replay.served()).flat());
const wronglyFailed = failedMarks.filter((mark) => hadHealthyEngine.has(mark)).length;
console.log('Engine statuses:', statuses);
console.log(`${failedMarks.length} searches failed; ${wronglyFailed} of them had a healthy engine (target: 0).`);
await stop();
process.exit(wronglyFailed > 0 ? 1 : 0);
