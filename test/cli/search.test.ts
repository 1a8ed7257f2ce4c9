import { expect, test } from 'vitest';
import { runCli } from '../helpers/cli.js';
import { challengePage } from '../helpers/engine-pages.js';
import { freePort } from '../helpers/loopback.js';
import { hit, htmlEngine, withEngine } from '../helpers/onefold.js';
import { configFile } from '../helpers/serve.js';
import { tempDir } from '../helpers/temp.js';

const run = (args: string[], engines = {}) =>
  runCli([...args, '--config', configFile({ engines, search: { deadlineMs: 60_000 } })]);

test('search prints the list as text or as JSON, and the engines on standard error', async () => {
  const a = await withEngine([{ ...hit('tea'), title: 'Tea\u001b[2J' }]);
  const b = await withEngine([{ ...hit('tea'), url: 'http://www.tea.example/' }]);
  const engines = { a: a.settings, b: b.settings };
  const text = await run(['search', 'green', 'tea'], engines);
  expect(text).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^1\. tea[\s\S]*found by a #1, b #1\n +folded http/i),
  });
  expect(text.stdout).not.toContain('\u001b');
  expect(text.stderr).toMatch(/a +ok +1 hit /);
  const json = await run(['search', 'green tea', '--json', '--engines', 'b'], engines);
  expect(JSON.parse(json.stdout)).toMatchObject({
    query: 'green tea',
    page: 1,
    engines: [{ name: 'b', status: 'ok', count: 1 }],
  });
});

test('with no engine in reach, search fails, still prints its JSON and points to the sample', async () => {
  const { code, stdout, stderr } = await run(['search', 'tea', '--json'], {
    a: htmlEngine(`http://127.0.0.1:${await freePort()}`),
  });
  expect([code, JSON.parse(stdout).error.code]).toEqual([1, 'engines_failed']);
  expect(stderr).toContain('--category sample');
});

test.each([
  [['search', ' '], 'the query is empty'],
  [['search', 'tea', '--engines', 'gogle'], 'unknown engine "gogle"'],
  [['engines', '--engines', 'gogle'], 'unknown engine "gogle"'],
  [['serve', '--port', 'eighty'], 'whole number'],
  [['serach'], 'Did you mean search?'],
])('%j is wrong usage', async (args, message) => {
  const { code, stdout, stderr } = await run(args);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('onefold.yaml in the working folder is read, and a typo in it stops start-up', async () => {
  const { code, stderr } = await runCli(['engines'], {
    cwd: tempDir({ 'onefold.yaml': '\nproxi: http://127.0.0.1:1' }),
  });
  expect([code, stderr]).toEqual([2, 'onefold: onefold.yaml, line 2: unknown key "proxi"\n']);
});

test('engines lists without asking, and --check asks each once and gives advice', async () => {
  const [good, walled] = [
    await withEngine([hit('tea')]),
    await withEngine(({ response }) => response.end(challengePage())),
  ];
  const engines = { good: good.settings, walled: walled.settings, serper: { baseUrl: good.url } };
  expect((await run(['engines'], engines)).stdout).toMatch(/serper .* needs apiKey[\s\S]*good +on +general/);
  const { code, stdout } = await run(['engines', '--check'], engines);
  expect([code, good.requests.length, walled.requests.length]).toEqual([0, 1, 1]);
  expect(stdout).toMatch(/good +ok[\s\S]*walled +blocked[\s\S]*set engines\.serper\.apiKey[\s\S]*- walled: it refuses/);
});

test('--version prints the version', async () => {
  expect(await runCli(['--version'])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});
