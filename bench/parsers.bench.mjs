// CPU time of reading engines' responses, warm. They are in captures/ of `--data=FOLDER`.
// Its manifest.json lists `{ file, engine, query, outcome }`, and the largest good response of each engine is read.
import { readFileSync, statSync } from 'node:fs';
import { configuredEngine, definitionSchema } from '../dist/engines/configured.js';
import { builtInEngines } from '../dist/engines/index.js';
import { dataFolder } from './data.mjs';

const folder = dataFolder('captures');
const isQuick = process.argv.includes('--quick');
const ROUNDS = isQuick ? 50 : 500;
const ROWS = isQuick ? 4000 : 40_000;

function measure(input, engine, body, text, rounds) {
  const response = { status: 200, url: 'http://127.0.0.1/', headers: {}, body, utf8: Buffer.from(body) };
  const parse = () => engine.parse(response, { text, page: 1, safe: 1, now: 0 }, {});
  for (let round = 0; round < rounds; round++) parse();
  const before = process.cpuUsage();
  for (let round = 0; round < rounds; round++) parse();
  const { user, system } = process.cpuUsage(before);
  const ms = Number(((user + system) / 1000 / rounds).toFixed(2));
  return { input, kB: Math.round(body.length / 1000), hits: parse().hits.length, ms };
}

function savedResponses() {
  const manifest = JSON.parse(readFileSync(new URL('manifest.json', folder), 'utf8'));
  const sizeOf = ({ file }) => statSync(new URL(file, folder)).size;
  const good = manifest.filter(({ outcome }) => outcome === 'results').sort((a, b) => sizeOf(b) - sizeOf(a));
  return builtInEngines.flatMap((engine) => {
    const saved = engine.categories.includes('general') && good.find((entry) => entry.engine === engine.name);
    return saved
      ? measure(saved.file, engine, readFileSync(new URL(saved.file, folder), 'utf8'), saved.query ?? '', ROUNDS)
      : [];
  });
}

function manyRows() {
  const select = { result: 'div.r', url: 'a', title: 'a' };
  const engine = configuredEngine(
    'rows',
    definitionSchema.parse({ type: 'html', url: 'http://127.0.0.1/?q={query}', select }),
  );
  const rows = '<div class="r"><a href="https://a.example/">Tea</a></div>'.repeat(ROWS);
  return [
    measure(`${ROWS} rows in <body>`, engine, `<body>${rows}</body>`, 'tea', 2),
    measure(`${ROWS} bare rows`, engine, rows, 'tea', 2),
  ];
}

console.table([...(folder ? savedResponses() : []), ...manyRows()]);
if (!folder) console.log('Give --data=FOLDER, with saved responses, to time the built-in engines too.');
