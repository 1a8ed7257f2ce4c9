// CPU time of reading engines' responses, warm. Takes a folder of saved responses: `node bench/parsers.bench.mjs FOLDER`.
// Its manifest.json lists `{ file, engine, query, outcome }`, and the largest good response of each engine is read.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { configuredEngine, definitionSchema } from '../dist/engines/configured.js';
import { builtInEngines } from '../dist/engines/index.js';

const folder = process.argv.slice(2).find((word) => !word.startsWith('-'));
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
  const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const sizeOf = ({ file }) => statSync(join(folder, file)).size;
  const good = manifest.filter(({ outcome }) => outcome === 'results').sort((a, b) => sizeOf(b) - sizeOf(a));
  return builtInEngines.flatMap((engine) => {
    const saved = engine.categories.includes('general') && good.find((entry) => entry.engine === engine.name);
    return saved
      ? measure(saved.file, engine, readFileSync(join(folder, saved.file), 'utf8'), saved.query ?? '', ROUNDS)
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
if (!folder) console.log('Name a folder of saved responses to time the built-in engines too.');
