import { join } from 'node:path';
import { expect, test } from 'vitest';
import { indexed, serveSite } from '../crawl/site.js';
import { runCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';

const CONFIG = 'dataDir: ./data\ncrawl: { delayMs: 60000, contact: me@example.org, exclude: [/old] }';

test('crawls by the configuration and the flags, and names the failures', async () => {
  const cwd = tempDir({ 'onefold.yaml': CONFIG });
  const site = await serveSite({ '/': ['/a', '/old', '/missing'], '/a': [], '/old': [] });
  const { code, stdout, stderr } = await runCli(['crawl', site.url, '--delay-ms', '0'], { cwd });
  expect([code, stdout]).toEqual([0, `Crawled 2 pages: 2 new.\n1 failed:\n  ${site.url}/missing  HTTP 404\n`]);
  expect(stderr).toContain('2 pages, 0 in the queue');
  expect(indexed(join(cwd, 'data'), site)).toEqual(['/', '/a']);
  expect(site.log[0].headers['user-agent']).toMatch(/^Onefold\/\d.*me@example\.org\)$/);
});

test('fails where it gets no page', async () => {
  const cwd = tempDir({ 'onefold.yaml': CONFIG });
  const site = await serveSite({ '/robots.txt': 'User-agent: *\nDisallow: /' });
  const run = await runCli(['crawl', site.url, '--delay-ms', '0'], { cwd });
  expect(run).toMatchObject({ code: 1, stdout: expect.stringContaining('disallowed by robots.txt') });
});

test.each([
  [['docs.example'], 'http://'],
  [['http://me:secret@127.0.0.1/'], 'name or password'],
  [['http://127.0.0.1/', '--max-pages', '0'], 'whole number'],
])('refuses %j', async (args, cause) => {
  const run = await runCli(['crawl', ...args], { cwd: tempDir({ 'onefold.yaml': CONFIG }) });
  expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
