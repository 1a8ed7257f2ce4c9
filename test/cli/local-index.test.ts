import { existsSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { openStore } from '../../src/local-index/index.js';
import { runCli } from '../helpers/cli.js';
import { pdfOf } from '../helpers/pdf.js';
import { articlePage, prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';

function setUp(files = {}) {
  const cwd = realpathSync(tempDir({ 'onefold.yaml': 'dataDir: data', ...files }));
  function search(text) {
    const store = openStore(join(cwd, 'data'));
    const hits = store.search({ text });
    store.close();
    return hits;
  }
  return { cwd, search, index: (...args) => runCli(['index', ...args], { cwd }) };
}

test('adds a folder, brings it up to date, lists it and removes it', async () => {
  const { cwd, index, search } = setUp({
    'docs/tea.html': articlePage('Green tea', prose('tea')),
    'docs/_source/tea.txt': ['Green tea', ...prose('tea')].join('\n\n'),
    'docs/coffee.md': '\ufeff# Coffee\r\nRoast the\r\nbeans.\r\n',
    'docs/cocoa.md': '---\ntitle: "Hot cocoa"\n---\nStir it.',
    'docs/乌龙.txt': iconv.encode('乌龙茶是半发酵的茶。', 'gbk'),
    'docs/.git/notes.txt': 'hidden',
    'docs/key': 'no ending',
    'docs/key.gz': gzipSync('no ending either'),
    'docs/logo.png': 'no document',
  });
  expect(await index('add', 'docs')).toMatchObject({ code: 0, stdout: `${cwd}/docs: 4 new, 1 duplicate\n` });
  expect(search('green')).toMatchObject([{ url: pathToFileURL(join(cwd, 'docs/tea.html')).href }]);
  expect(['bean', 'stir', '发酵'].flatMap(search).map((hit) => hit.title)).toEqual(['Coffee', 'Hot cocoa', '乌龙.txt']);

  rmSync(join(cwd, 'docs/cocoa.md'));
  writeFileSync(join(cwd, 'docs/coffee.md'), 'Grind them.');
  expect((await index('docs/')).stdout).toContain('1 changed, 3 unchanged, 1 removed');
  expect(JSON.parse((await index('list', '--json')).stdout)).toMatchObject([
    { site: `${cwd}/docs`, pages: 3, duplicates: 1 },
  ]);

  expect((await index('remove', './docs')).stdout).toContain('4 removed');
  expect(search('green')).toEqual([]);
  expect(existsSync(join(cwd, 'docs/tea.html'))).toBe(true);
});

test('--base-url gives files the addresses at which they are published', async () => {
  const { index, search } = setUp({ 'site/a b/#1.html': articlePage('Tea', prose('tea')) });
  await index('add', 'site', '--base-url', 'https://wiki.example/docs');
  expect(search('tea site:wiki.example')).toMatchObject([{ url: 'https://wiki.example/docs/a%20b/%231.html' }]);
});

test('names the files that it cannot read, and goes on', async () => {
  const { cwd, index, search } = setUp({ 'docs/a.txt': Buffer.from([1, 2, 3, 0, 0, 0]), 'docs/c.txt': 'Tea' });
  symlinkSync('nowhere', join(cwd, 'docs/b.txt'));
  const { code, stdout, stderr } = await index('add', 'docs');
  expect([code, search('tea').length]).toEqual([1, 1]);
  expect(stdout).toContain('1 new, 2 failed');
  expect(stderr).toMatch(/b\.txt: there is no such file.*\n.*a\.txt: it is not text/);
});

test('reads PDF, links to the page that answers, and names a bad one', async () => {
  const guide = pdfOf([['Beekeeping rules for allotments'], ['Report swarms.', ['Honey', 14], 'Sell it.']]);
  const { index, search } = setUp({ 'docs/bad.pdf': '%PDF-1.4', 'docs/guide.pdf': guide, 'docs/.old/a.pdf': guide });
  expect(await index('add', 'docs', '--base-url', 'https://a.example/')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(': 1 new, 1 failed'),
    stderr: expect.stringContaining('bad.pdf: it is a damaged PDF'),
  });
  expect(['beekeeping', 'swarm', 'honey'].flatMap(search)).toMatchObject([
    { url: 'https://a.example/guide.pdf', title: 'guide.pdf' },
    { url: 'https://a.example/guide.pdf#page=2' },
    { url: 'https://a.example/guide.pdf#page=2', snippet: 'Honey Sell it.' },
  ]);
});

test.each([
  [['add', 'missing'], 2, 'cannot read missing'],
  [['add', '.', '--base-url', 'wiki'], 2, 'must start with http'],
  [['remove', 'a.example'], 2, 'no indexed site is named "a.example"'],
  [['list', '--config', 'onefold.yaml'], 0, 'Nothing is indexed'],
])('%j creates no index', async (args, code, message) => {
  const { cwd, index } = setUp();
  expect(await index(...args)).toMatchObject({ code, stderr: expect.stringContaining(message) });
  expect(existsSync(join(cwd, 'data'))).toBe(false);
});
