import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SqliteFile } from '../../src/files/sqlite-file.js';
import { openStore } from '../../src/local-index/index.js';
import { indexFile } from '../../src/local-index/location.js';
import { BIN, runCli } from '../helpers/cli.js';
import { prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';

function setUp() {
  const dataDir = tempDir();
  const store = openStore(dataDir);
  store.put('https://a.example/', { title: 'Tea', paragraphs: prose('tea') });
  store.close();
  new SqliteFile(indexFile(dataDir)).exec('PRAGMA wal_checkpoint(TRUNCATE)');
  return { dataDir, env: { ONEFOLD_DATA_DIR: dataDir } };
}

const cutInHalf = (file: string) => truncateSync(file, statSync(file).size / 2);

test('an index that is cut in half is named, with what to do', async () => {
  const dataDir = tempDir({ 'index.sqlite': readFileSync(indexFile(setUp().dataDir)) });
  cutInHalf(indexFile(dataDir));
  expect(await runCli(['index', 'list'], { env: { ONEFOLD_DATA_DIR: dataDir } })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${indexFile(dataDir)} is damaged. Restore it from a backup, or remove it`),
  });
});

test('so is one whose damage SQLite cannot see', () => {
  const { dataDir } = setUp();
  new SqliteFile(indexFile(dataDir)).exec('UPDATE page_texts SET paragraphs = substr(paragraphs, 1, 50)');
  expect(() => openStore(dataDir).search({ text: 'tea' })).toThrow(`${indexFile(dataDir)} is damaged. Restore it`);
});

test('so is any other file', () => {
  const file = join(tempDir(), 'state.sqlite');
  new SqliteFile(file).exec('CREATE TABLE t (b); INSERT INTO t VALUES (zeroblob(99999))');
  cutInHalf(file);
  expect(() => new SqliteFile(file).all('SELECT * FROM t')).toThrow(`${file} is damaged. Restore it`);
});

/** Runs the command after `prelude`, in one process. */
function runAfter(prelude: string, args: string[], env) {
  const hook = `data:text/javascript,${encodeURIComponent(prelude)}`;
  return spawnSync(process.execPath, ['--import', hook, BIN, ...args], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

test.skipIf(process.platform === 'win32')('a folder that may not be written is named', () => {
  const dataDir = tempDir();
  chmodSync(dataDir, 0o555);
  const script = `import { openStore } from '${new URL('../../dist/local-index/index.js', import.meta.url)}';
    import 'libsql';
    openStore(process.argv[2]).close();
    if (process.getuid() === 0) process.setuid(65534);
    openStore(process.argv[1]);`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script, dataDir, tempDir()], {
    encoding: 'utf8',
  });
  expect(stderr).toContain(`${indexFile(dataDir)} or its folder is read-only`);
});

test('a platform that libsql has no binary for is named', () => {
  const prelude =
    "for (const [key, value] of [['platform', 'win32'], ['arch', 'arm64']]) Object.defineProperty(process, key, { value })";
  const { status, stderr } = runAfter(prelude, ['index', 'list'], setUp().env);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/did not load on win32-arm64.*x64 build of Node/)]);
});
