import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { tempDir } from './helpers/temp.js';

const check = (files) => spawnSync(process.execPath, ['.ci/arrows.mjs', tempDir(files)], { encoding: 'utf8' });

test('an import along an arrow passes', () => {
  expect(check({ 'merge/a.ts': "import { b } from '../text/b.js';" }).status).toBe(0);
});

test.each([
  ['text/a.ts', "import { b } from '../merge/b.js';", 'text may not import merge'],
  ['merge/deep/a.ts', "await import('../../net/b.js');", 'merge may not import net'],
  ['engines/a.ts', "import { readFile } from 'node:fs/promises';", 'engines does no I/O'],
  ['web/pages/a.ts', "import { b } from '../searxng/b.js';", 'only the app may import the SearXNG layer'],
  ['misc/a.ts', '', 'misc has no row'],
])('%s with `%s` fails', (file, source, fault) => {
  expect(check({ [file]: source })).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
});
