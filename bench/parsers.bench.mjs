// CPU time of parsing saved pages, warm. Needs ../shared/captures.
import { existsSync, readFileSync } from 'node:fs';
import { builtInEngines } from '../dist/engines/index.js';

const CAPTURES = new URL('../../shared/captures/', import.meta.url);
const ROUNDS = process.argv.includes('--quick') ? 200 : 2000;
const TARGET_MS = 3;
const ONE_SEARCH = [
  'bing/javascript-tutorial-full.html',
  'brave/javascript-tutorial.html',
  'mojeek/javascript-tutorial.html',
  'yahoo/javascript-tutorial.html',
];
const LARGEST_OTHERS = [
  'duckduckgo/html-upcoming-anime.html',
  'baidu/ip-lookup-fullsize-2024.html',
  'sogou/dazhuzai-2025.html',
  'so360/earthquake-2022.html',
];

function measure(file) {
  const engine = builtInEngines.find(({ name }) => file.startsWith(`${name}/`));
  const body = readFileSync(new URL(file, CAPTURES), 'utf8');
  const response = { status: 200, url: 'http://127.0.0.1/', headers: {}, body, utf8: Buffer.from(body) };
  const parse = () => engine.parse(response, { text: 'javascript tutorial', page: 1, safe: 1, now: 0 }, {});
  for (let round = 0; round < ROUNDS; round++) parse();
  const before = process.cpuUsage();
  for (let round = 0; round < ROUNDS; round++) parse();
  const { user, system } = process.cpuUsage(before);
  return { file, kB: Math.round(body.length / 1000), hits: parse().hits.length, ms: (user + system) / 1000 / ROUNDS };
}

if (existsSync(CAPTURES)) {
  const search = ONE_SEARCH.map(measure);
  const total = { file: 'the four above', ms: search.reduce((sum, { ms }) => sum + ms, 0), 'target ms': TARGET_MS };
  const rows = [...search, total, ...LARGEST_OTHERS.map(measure)];
  console.table(rows.map((row) => ({ ...row, ms: Number(row.ms.toFixed(2)) })));
} else {
  console.log('Skipping the parser benchmark: ../shared/captures is not there.');
}
