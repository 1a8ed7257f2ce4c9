// Real manuals, from Debian's postgresql-doc-15 and python3-doc.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from '../helpers/cli.js';

const POSTGRES = '/usr/share/doc/postgresql-doc-15/html';
const PYTHON = '/usr/share/doc/python3/html';
const TIMEOUT_MS = 300_000;

async function groupsIn(...folders) {
  const { code, stdout } = await runCli(['dedup', '--json', ...folders]);
  expect(code).toBe(0);
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line).members);
}

test.skipIf(!existsSync(POSTGRES))("no two pages of PostgreSQL's manual join", { timeout: TIMEOUT_MS }, async () => {
  expect(await groupsIn(POSTGRES)).toEqual([]);
});

test.skipIf(!existsSync(PYTHON))(
  "Python's pages join their sources and nothing else",
  { timeout: TIMEOUT_MS },
  async () => {
    const groups = await groupsIn(`${PYTHON}/library`, `${PYTHON}/_sources/library`);
    const nameOf = (path) => path.replace(/.*\/|\.(?:html|rst\.txt)$/g, '');
    expect(groups.filter((members) => new Set(members.map(nameOf)).size > 1)).toEqual([]);
    expect(groups.length).toBeGreaterThan(275);
  },
);
