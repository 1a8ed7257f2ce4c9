// The checks of .ci/install-check, run in the folder of an installed Onefold. The argument is the way it came.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { whileServing } from './serve.mjs';

const MAX_MEGABYTES = 170;
const TSC = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url));
const way = process.argv[2];
// From lib/, a global package is found as a local one is.
if (way.startsWith('global')) process.chdir('lib');
const BIN = way.startsWith('global') ? '../bin/onefold' : 'node_modules/.bin/onefold';
const hasTextFold = ({ results }) =>
  results.some(({ sources }) => sources.some(({ match }) => match === 'title' || match === 'summary'));

function run(command, args, input) {
  const ran = spawnSync(command, args, { input, encoding: 'utf8' });
  assert.equal(ran.status, 0, `${command} ${args.join(' ')}\n${ran.stdout}${ran.stderr}`);
  return ran;
}

async function read(url, init) {
  const response = await fetch(url, init);
  assert.equal(response.status, 200, String(url));
  return response.text();
}

function checkCommands() {
  assert.match(run(BIN, ['--help']).stdout, /serve/);
  assert.ok(hasTextFold(JSON.parse(run(BIN, ['search', '绿茶', '--category', 'sample', '--json']).stdout)));
  const { stdout, stderr } = run(
    BIN,
    ['merge', '-', '--method', 'topic'],
    'url,title\na,绿茶的冲泡方法\nb,绿茶的冲泡方法\nc,红茶产地介绍',
  );
  assert.equal(JSON.parse(stdout).results.length, 2);
  assert.equal(stderr.match(/nodejieba did not load/g)?.length ?? 0, way === 'no-scripts' ? 1 : 0, stderr);
  assert.match(run(BIN, ['mcp'], '{"jsonrpc":"2.0","id":1,"method":"tools/list"}\n').stdout, /"name":"search"/);
}

function checkLibrary() {
  const program = "console.log(Object.keys(await import('onefold')).join())";
  assert.match(run(process.execPath, ['--input-type=module', '-e', program]).stdout, /createSearcher,merge/);
  writeFileSync(
    'use.mts',
    "import { merge, openDedup } from 'onefold';\nexport const { duplicateOf } = await (await openDedup({ name: 'a' })).check({ id: 1, text: '' });\nexport const url: string | undefined = merge([{ url: '', title: '', image: 'own.png' }].slice())[0]?.url;\n",
  );
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, types: [] };
  writeFileSync('tsconfig.json', JSON.stringify({ compilerOptions, files: ['use.mts'] }));
  run(process.execPath, [TSC]);
}

function checkFiles() {
  const linked = readFileSync('node_modules/onefold/README.md', 'utf8').match(/docs\/[\w-]+\.\w+/g);
  assert.deepEqual(
    linked.filter((path) => !existsSync(`node_modules/onefold/${path}`)),
    [],
  );
  const megabytes = Number.parseInt(run('du', ['-sm', 'node_modules']).stdout, 10);
  console.log(`The install takes ${megabytes} MB.`);
  assert.ok(megabytes < MAX_MEGABYTES);
}

async function checkServer(url) {
  const pages = [await read(url), await read(`${url}preferences`)];
  for (const query of ['green tea', '绿茶']) {
    const answer = JSON.parse(await read(`${url}api/search?category=sample&q=${query}`));
    const page = await read(`${url}search?category=sample&q=${query}`);
    assert.ok(hasTextFold(answer), `the sample folds for ${query}`);
    assert.ok(page.includes(answer.results[0].url), `the page shows the results for ${query}`);
    pages.push(page);
  }
  const files = new Set(pages.join().match(/(?<=(?:href|src)=")\/[^"?]*\.(?:css|js|svg|xml)\b[^"]*/g));
  assert.ok([...files].some((file) => file.includes('.css')));
  for (const file of files) assert.ok(await read(new URL(file, url)));

  // Long enough to be merged by the package's second program.
  const body = JSON.stringify(Array(1000).fill({ url: 'https://tea.example/', title: 'Tea' }));
  assert.equal(JSON.parse(await read(`${url}api/merge`, { method: 'POST', body })).results.length, 1);
}

checkCommands();
checkLibrary();
checkFiles();
await whileServing(BIN, [], checkServer);
console.log(`ok: installed by the way "${way}"`);
