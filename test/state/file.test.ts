import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openState } from '../../src/state/open.js';
import { tempDir } from '../helpers/temp.js';

const HOUR = 3_600_000;

async function open(dataDir: string) {
  const warnings = [];
  return { ...(await openState({ dataDir, cacheBytes: 1000, warn: (text) => warnings.push(text) })), warnings };
}

/** A process that counts up to `times`, and prints each sum. */
function counter(dataDir: string, times: number) {
  const source = `import { openState } from '${new URL('../../dist/state/open.js', import.meta.url)}';
    const { notes } = await openState({ dataDir: ${JSON.stringify(dataDir)}, cacheBytes: 1, warn: console.error });
    for (let n = 0; n < ${times}; n++) console.log(await notes.count('sum', ${HOUR}));`;
  return spawn(process.execPath, ['--input-type=module', '-e', source]);
}

test('format 1 is read', async () => {
  const entries = { 'secret:a': { value: 'kept' }, rest: { value: 'on', until: 4e12 }, old: { value: 'x', until: 1 } };
  const { secret, notes } = await open(tempDir({ 'state.json': JSON.stringify({ format: 1, entries }) }));
  expect([await secret('a'), await notes.get('rest'), await notes.get('old')]).toEqual(['kept', 'on', undefined]);
});

test('the folder is made at the first write, and only its owner reads the file', async () => {
  const dataDir = join(tempDir(), 'new', 'folder');
  const state = await open(dataDir);
  await Promise.all([state.notes.get('a'), state.notes.delete('a'), state.spend('client', 1, HOUR)]);
  expect(existsSync(dataDir)).toBe(false);
  await state.secret('a');
  expect([readdirSync(dataDir), statSync(join(dataDir, 'state.json')).mode & 0o077]).toEqual([['state.json'], 0]);
});

test.runIf(process.getuid?.() === 0)("root leaves the file to the folder's owner", async () => {
  const dataDir = tempDir();
  chownSync(dataDir, 1234, 1234);
  await (await open(dataDir)).secret('a');
  expect(statSync(join(dataDir, 'state.json')).uid).toBe(1234);
});

test('processes that count at once lose no count', async () => {
  const dataDir = tempDir();
  await Promise.all([1, 2, 3].map(() => once(counter(dataDir, 40), 'exit')));
  expect(await (await open(dataDir)).notes.get('sum')).toBe('120');
});

test('a writer that is killed leaves the counts that it reported', async () => {
  const dataDir = tempDir();
  const child = counter(dataDir, Infinity);
  const reported = Number(String((await once(child.stdout, 'data'))[0]).split('\n')[0]);
  child.kill('SIGKILL');
  await once(child, 'exit');
  const { notes, warnings } = await open(dataDir);
  expect(await notes.count('sum', HOUR)).toBeGreaterThan(reported);
  expect(warnings).toEqual([]);
});

test.each([
  { 'state.json.lock': '{"format":1,"entr' },
  { 'state.json': '{"format":1,"entr' },
  { 'state.json': 'null' },
  { 'state.json': '{"format":1,"entries":{"sum":null,"b":{"value":3}}}' },
])('it starts afresh from %j', async (files) => {
  const dataDir = tempDir(files);
  await (await open(dataDir)).notes.count('sum', HOUR);
  expect(await (await open(dataDir)).notes.get('sum')).toBe('1');
});

test.each([
  ['a newer format', { 'data/state.json': '{"format":2}' }, 'a newer release'],
  ['a file in place of the folder', { data: 'text' }, 'EEXIST'],
])('with %s it goes on in memory, warns once and changes nothing', async (_, files, cause) => {
  const dir = tempDir(files);
  const { notes, secret, warnings } = await open(join(dir, 'data'));
  expect([await notes.count('sum', HOUR), await notes.count('sum', HOUR)]).toEqual([1, 2]);
  expect(await secret('a')).toBe(await secret('a'));
  expect(warnings).toEqual([expect.stringContaining(cause)]);
  for (const [name, content] of Object.entries(files)) expect(readFileSync(join(dir, name), 'utf8')).toBe(content);
});
