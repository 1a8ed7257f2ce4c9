import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import * as library from '../src/index.js';
import { hit, testSettings, withEngine } from './helpers/onefold.js';
import { tempDir } from './helpers/temp.js';

test('exports a searcher factory, merge and the check for duplicates', () => {
  expect(Object.keys(library).sort()).toEqual(['createSearcher', 'merge', 'openDedup']);
});

test('the example in the docs prints what the docs say, and ends', async () => {
  const page = readFileSync(new URL('../docs/api.md', import.meta.url), 'utf8');
  const [, example, printed] = page.match(/## Library.*?```js\n(.*?)```.*?```text\n(.*?)```/s);
  const cwd = new URL('..', import.meta.url);
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', example], { cwd });
  expect(stdout).toBe(printed);
});

test.each([false, true])('a pause and a daily cap are written down only with a dataDir (%s)', async (given) => {
  const home = tempDir();
  const engine = await withEngine(({ response }) => void response.writeHead(429, { 'retry-after': 600 }).end(), {
    maxPerDay: 5,
  });
  const options = {
    ...testSettings({ engines: { a: engine.settings }, search: { deadlineMs: 60_000 } }),
    dataDir: given ? home : undefined,
  };
  const program = `
    const { createSearcher } = await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))});
    const searcher = await createSearcher(${JSON.stringify(options)});
    for (const query of ['tea', 'milk']) console.log((await searcher.search(query)).engines[0].status);
    await searcher.close();`;
  const env = { HOME: home, XDG_DATA_HOME: home, TMPDIR: home };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], {
    cwd: home,
    env,
  });
  expect([stdout, readdirSync(home)]).toEqual(['blocked\nresting\n', given ? ['state.json'] : []]);
});

test('changing an answer does not change the next one', async () => {
  const engine = await withEngine([hit('x')]);
  const searcher = await library.createSearcher(testSettings({ engines: { a: engine.settings } }));
  onTestFinished(searcher.close);
  for (let round = 0; round < 3; round++) expect((await searcher.search('tea')).results.pop().title).toBe('x');
});

test('wrong options and wrong requests are refused with a code', async () => {
  await expect(library.createSearcher({ serch: {} })).rejects.toMatchObject({ code: 'bad_config' });
  const searcher = await library.createSearcher(testSettings());
  onTestFinished(searcher.close);
  await expect(searcher.search(undefined)).rejects.toMatchObject({ code: 'empty_query' });
});
