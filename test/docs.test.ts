import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseConfig } from '../src/config/parse.js';
import { PAGES } from './helpers/docs.js';

const read = (page: string) => readFileSync(page, 'utf8');
const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links of %s lead to a file and a heading', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README links to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page}`))).toEqual([]);
});

const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([^`]*)```/gm)].map(([, yaml]) => [page, yaml]),
);

test.each(examples)('a configuration in %s is accepted', (_, yaml) => {
  expect(() => parseConfig(parse(yaml))).not.toThrow();
});

test.each([
  ['server', 'configuration'],
  ['search', 'configuration'],
  ['deep', 'deep-search'],
  ['crawl', 'crawl'],
])('every key of %s is in docs/%s.md', (section, page) => {
  const keys = Object.keys(parseConfig()[section]);
  expect(keys.filter((key) => !read(`docs/${page}.md`).includes(`${key}\``))).toEqual([]);
});

test('the manual stays short enough to finish', () => {
  expect(PAGES.map(read).join('\n').match(/\S+/g).length).toBeLessThan(12_000);
});
