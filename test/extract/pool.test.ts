import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import { afterAll, expect, test } from 'vitest';
import { inThread, readAhead, THREADS } from '../../src/extract/pool.js';
import { scanPage } from '../../src/extract/scan.js';
import { scanInThread } from '../../src/extract/threaded.js';

const folder = mkdtempSync(join(tmpdir(), 'onefold-pool-'));
const tasks = pathToFileURL(join(folder, 'tasks.mjs'));
writeFileSync(
  tasks,
  `export const spin = () => { for (;;); };
   export const fail = () => { throw new Error('it is damaged'); };
   export const hoard = () => { for (const kept = []; ; ) kept.push(new Array(100_000).fill(0.5)); };
   export const nap = (ms) => new Promise((wake) => setTimeout(wake, ms, ms));`,
);
afterAll(() => rmSync(folder, { recursive: true }));

test('a thread reads a page as the main thread does', async () => {
  const page = iconv.encode('<meta charset="gbk"><h1 id="a">绿茶</h1><a href="/茶?q=茶">茶</a>', 'gbk');
  const options = { url: 'https://a.example/' };
  expect(await scanInThread(page, options)).toEqual(scanPage(page, options));
});

test.each([
  ['spin', 0.3, { limit: 'time', message: 'reading it takes more than 0.3 s' }],
  ['hoard', 100, { limit: 'memory', message: 'reading it takes more than 512 MB of memory' }],
  ['fail', 100, { message: 'it is damaged' }],
])('a page that makes its thread %s fails alone', async (name, maxSeconds, error) => {
  const bad = inThread(tasks.href, name, { maxSeconds })();
  const others = Promise.all([1, 2, 3, 4].map(inThread(tasks.href, 'nap')));
  await expect(bad).rejects.toMatchObject(error);
  expect(await others).toEqual([1, 2, 3, 4]);
});

test("waiting for a thread does not use up a page's time", async () => {
  const long = Array.from({ length: THREADS }, () => inThread(tasks.href, 'nap')(2200));
  expect(await inThread(tasks.href, 'nap', { maxSeconds: 2 })(1)).toBe(1);
  await Promise.all(long);
});

test('a process waits for its page, and then ends', () => {
  const script = `import('./dist/extract/threaded.js').then((m) => m.extractInThread('<p>Tea')).then((page) => console.log(page.paragraphs[0]))`;
  expect(String(execFileSync(process.execPath, ['-e', script], { timeout: 30_000 }))).toBe('Tea\n');
});

test('reading ahead keeps the order, and gives what was read before the items failed', async () => {
  function* items() {
    yield* [30, 0, 10];
    throw new Error('cut off');
  }
  const read = (ms) => new Promise((done, fail) => (ms ? setTimeout(done, ms, ms) : fail('bad')));
  const seen = [];
  const reading = async () => {
    for await (const [item, outcome] of readAhead(items(), read)) seen.push([item, outcome.value ?? outcome.reason]);
  };
  await expect(reading()).rejects.toThrow('cut off');
  expect(seen.join(' ')).toBe('30,30 0,bad 10,10');
});

test('large items are read only a few ahead', async () => {
  let started = 0;
  await readAhead(Array(50).fill(6e6), async () => started++, Number).next();
  expect(started).toBe(3);
});
