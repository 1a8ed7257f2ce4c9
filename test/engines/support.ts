import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { configuredEngine, definitionSchema } from '../../src/engines/configured.js';
import { builtInEngines } from '../../src/engines/index.js';
import { sharedPath } from '../helpers/shared.js';
import type { Fixture } from './answers.js';

export const NOW = Date.parse('2026-03-15T12:00:00Z');

/** The engines that give hits. Those that give instant answers have a suite of their own. */
export const listEngines = builtInEngines.filter(({ wants }) => !wants);

export const queryOf = (text, more = {}) => ({ text, page: 1, safe: 1, now: NOW, ...more });

/** A response as it arrives under `baseUrl`: from a host that says nothing about the engine. */
export function responseOf(content, more = {}) {
  const body = asText(content);
  return { status: 200, url: 'http://127.0.0.1:9/any/path', headers: {}, body, utf8: Buffer.from(body), ...more };
}

export const defined = (definition) => configuredEngine('mine', definitionSchema.parse(definition));

const ECOSIA = {
  type: 'html',
  url: 'https://www.ecosia.org/search?q={query}&p={page}',
  firstPage: 0,
  select: { result: 'article.web-result', url: 'a.result__link', title: 'h2', snippet: '.web-result__description' },
};

/** The sites whose saved responses are read by an engine made of configuration. */
export const DEFINITIONS = { ecosia: ECOSIA };

export const engineNamed = (name) =>
  builtInEngines.find((engine) => engine.name === name) ?? defined(DEFINITIONS[name]);

export const FIXTURES = Object.fromEntries(
  Object.entries(import.meta.glob('./fixtures/*.ts', { eager: true, import: 'default' })).map(([path, fixture]) => [
    basename(path, '.ts'),
    fixture,
  ]),
);

export function fixtureOf(name): Fixture {
  if (!FIXTURES[name]) throw new Error(`The engine "${name}" needs test/engines/fixtures/${name}.ts`);
  return FIXTURES[name];
}

const asText = (content) => (typeof content === 'string' ? content : JSON.stringify(content));

/** A response in the engine's format that holds the hits, or says that there are none. */
export const answerOf = (name, hits) => asText(fixtureOf(name).answer(hits));

export const parse = (name, body, more = {}, text = 'green tea') =>
  engineNamed(name).parse(responseOf(body, more), queryOf(text), {});

/** No engine's page is read further. */
const MAX_HITS = 100;

/** The saved lists and refusals of the engines that exist here. `status` is there where it is known. */
export function readCaptures() {
  const read = (file) => readFileSync(sharedPath(`captures/${file}`));
  const names = new Set([...listEngines.map(({ name }) => name), ...Object.keys(DEFINITIONS)]);
  const saved = JSON.parse(read('manifest.json').toString()).filter(({ engine }) => names.has(engine));
  return saved.flatMap(({ file, engine, query, status, keyed }) => {
    const expected = JSON.parse(read(file.replace(/\.\w+$/, '.expected.json')).toString());
    // A page that only holds a token is no list.
    if ('vqd' in expected) return [];
    const bytes = read(file);
    const body = new TextDecoder(file.includes('gbk') ? 'gbk' : 'utf-8').decode(bytes);
    const results = expected.results.slice(0, MAX_HITS).map((hit) => ({ ...hit, ...FIXTURES[engine]?.saved?.(hit) }));
    return {
      file,
      engine,
      query: query || 'any query',
      status,
      keyed,
      bytes,
      body,
      expected: { ...expected, results },
    };
  });
}
