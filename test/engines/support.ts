import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { configuredEngine, definitionSchema } from '../../src/engines/configured.js';
import { builtInEngines } from '../../src/engines/index.js';
import { sharedPath } from '../helpers/shared.js';
import type { Fixture } from './answers.js';

export const NOW = Date.parse('2026-03-15T12:00:00Z');

export const queryOf = (text, more = {}) => ({ text, page: 1, safe: 1, now: NOW, ...more });

/** A response as it arrives under `baseUrl`: from a host that says nothing about the engine. */
export function responseOf(content, more = {}) {
  const body = asText(content);
  return { status: 200, url: 'http://127.0.0.1:9/any/path', headers: {}, body, utf8: Buffer.from(body), ...more };
}

export const defined = (definition) => configuredEngine('mine', definitionSchema.parse(definition));

export const ECOSIA = {
  type: 'html',
  url: 'https://www.ecosia.org/search?q={query}&p={page}',
  firstPage: 0,
  select: { result: 'article.web-result', url: 'a.result__link', title: 'h2', snippet: '.web-result__description' },
};

/** The sites whose saved responses are read by an engine made of configuration. */
const DEFINITIONS = { ecosia: ECOSIA };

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

/** Only those of the engines that exist here. */
export function readCaptures() {
  const read = (file) => readFileSync(sharedPath(`captures/${file}`));
  const names = new Set([...builtInEngines.map(({ name }) => name), ...Object.keys(DEFINITIONS)]);
  const saved = JSON.parse(read('manifest.json').toString()).filter(({ engine }) => names.has(engine));
  return saved.map(({ file, engine, query }) => ({
    file,
    engine,
    query: query ?? 'any query',
    bytes: read(file),
    body: new TextDecoder(file.includes('gbk') ? 'gbk' : 'utf-8').decode(read(file)),
    expected: JSON.parse(read(file.replace(/\.\w+$/, '.expected.json')).toString()),
  }));
}
