import { readFileSync } from 'node:fs';
import { configuredEngine, definitionSchema } from '../../src/engines/configured.js';
import { builtInEngines } from '../../src/engines/index.js';
import { sharedPath } from '../helpers/shared.js';

export const NOW = Date.parse('2026-03-15T12:00:00Z');

export const queryOf = (text, more = {}) => ({ text, page: 1, safe: 1, now: NOW, ...more });

/** A response as it arrives under `baseUrl`: from a host that says nothing about the engine. */
export function responseOf(content, more = {}) {
  const body = typeof content === 'string' ? content : JSON.stringify(content);
  return { status: 200, url: 'http://127.0.0.1:9/any/path', headers: {}, body, utf8: Buffer.from(body), ...more };
}

export const defined = (definition) => configuredEngine('mine', definitionSchema.parse(definition));

export const ECOSIA = {
  type: 'html',
  url: 'https://www.ecosia.org/search?q={query}&p={page}',
  firstPage: 0,
  select: { result: 'article.web-result', url: 'a.result__link', title: 'h2', snippet: '.web-result__description' },
};

export const engineNamed = (name) =>
  name === 'ecosia' ? defined(ECOSIA) : builtInEngines.find((engine) => engine.name === name);

export const parse = (name, body, more = {}, text = 'green tea') =>
  engineNamed(name).parse(responseOf(body, more), queryOf(text));

export function readCaptures() {
  const read = (file) => readFileSync(sharedPath(`captures/${file}`));
  return JSON.parse(read('manifest.json').toString()).map(({ file, engine, query }) => ({
    file,
    engine,
    query: query ?? 'any query',
    bytes: read(file),
    body: new TextDecoder(file.includes('gbk') ? 'gbk' : 'utf-8').decode(read(file)),
    expected: JSON.parse(read(file.replace(/\.\w+$/, '.expected.json')).toString()),
  }));
}
