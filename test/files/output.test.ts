import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFile, replaceFile } from '../../src/files/output.js';
import { tempDir } from '../helpers/temp.js';

const BUILT = new URL('../../dist/files/output.js', import.meta.url);

test.each([
  ['createFile', 'SIGINT', 0],
  ['createFolder', 'SIGTERM', 0],
  ['createFile', 'SIGKILL', 1],
])('%s, stopped halfway by %s, leaves nothing under the name', async (create, signal, drafts) => {
  const cwd = tempDir();
  const script = `import { ${create} as create } from '${BUILT}'; import { writeFileSync } from 'node:fs';
    await create('out', (draft) => new Promise(() => {
      writeFileSync(draft + '${create === 'createFile' ? '' : '/page'}', 'half');
      setInterval(() => console.log('writing'), 10);
    }));`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd });
  await once(child.stdout, 'data');
  child.kill(signal);
  expect((await once(child, 'exit'))[1]).toBe(signal);
  expect(readdirSync(cwd)).toEqual(Array(drafts).fill(expect.stringMatching(/^\..*partial$/)));
});

test('a file that takes the name during the writing stays', async () => {
  const dir = tempDir();
  const path = join(dir, 'out');
  const fill = async (draft) => {
    writeFileSync(draft, 'ours');
    writeFileSync(path, 'theirs');
  };
  await expect(createFile(path, fill)).rejects.toThrow('EEXIST');
  expect([readdirSync(dir), readFileSync(path, 'utf8')]).toEqual([['out'], 'theirs']);
});

test('a file that is replaced through a link keeps the link', () => {
  const dir = tempDir({ real: 'old' });
  symlinkSync('real', join(dir, 'link'));
  replaceFile(join(dir, 'link'), 'new');
  expect([readlinkSync(join(dir, 'link')), readFileSync(join(dir, 'real'), 'utf8')]).toEqual(['real', 'new']);
});
