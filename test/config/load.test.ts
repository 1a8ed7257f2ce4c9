import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { runCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';

const file = (content) => join(tempDir({ 'c.yaml': content }), 'c.yaml');
const load = (content, env = {}) => loadConfig(file(content), env);

test.each(['', '# nothing\n', 'server:\nsearch:\nengines:\n  bing:\n'])('%j gives the defaults', (content) => {
  expect(load(content)).toMatchObject({
    server: { host: '127.0.0.1', port: 8080, basePath: '/' },
    search: { deadlineMs: 3000, cacheSeconds: 300 },
  });
});

test.each([
  ['\nproxxy: http://127.0.0.1:3128', 'line 2: unknown key "proxxy"'],
  ['server:\n  host: a\n  prot: 1', 'line 3: unknown key "server.prot"'],
  ['server:\n  port: eighty', 'line 2: "server.port": expected number'],
  ['proxy: 127.0.0.1:3128', 'line 1: "proxy" must be an address'],
  ['proxy: socks4://127.0.0.1:1080', 'line 1: "proxy" must be an address'],
  ['proxy:', 'line 1: "proxy"'],
  ['server:\n  trustedProxies:\n    - loopback\n    - all', 'line 4: "server.trustedProxies.1" must be an address'],
  ['engines:\n  bing: {}\n  bnig: {}', 'line 3: "engines.bnig" is not a built-in engine'],
  ['engines:\n  bing:\n    baseURL: http://a', 'line 3: unknown key "engines.bing.baseURL"'],
  ['engines:\n  bing: { type: json }', 'line 2: "engines.bing.url" is missing'],
  ['engines:\n  own:\n    type: opensearch', 'line 2: "engines.own.url" is missing'],
  ['engines:\n  own:\n    type: opensearch\n    url: http://a/', 'line 4: "engines.own.url" must have {query}'],
  ['engines:\n  own: { type: HTML }', 'line 2: "engines.own" must have one of these as its type: html'],
  ['engines:\n  brave: { apiKey: abc }', 'line 2: "engines.brave" takes no key; set engines.brave-api.apiKey'],
  ['proxy: http://me:100%@127.0.0.1', 'line 1: "proxy" must have %25'],
  ['redis: redis://:a%zb@127.0.0.1', 'line 1: "redis" must have %25'],
  ['server: {}\nserver: {}', 'line 2: not valid YAML'],
  ['- a list', 'line 1: expected keys'],
])('%j stops with the key and its line', (content, message) => {
  expect(() => load(content)).toThrow(message);
});

test.each(['apiKey: "s3cret', 'apiKey: s3cret word', 'apiKey: [s3cret]', 'apiKey: *s3cret', 'apikey: s3cret'])(
  'the complaint about `%s` does not repeat the key',
  (line) => {
    expect(() => load(`engines:\n  serper:\n    ${line}\n`)).toThrow(/^(?![\s\S]*s3cret).*c\.yaml/);
  },
);

test.each(['utf-8', 'utf-16le', 'gbk'])('a file in %s with CRLF reads the same, and dataDir lies beside it', (name) => {
  const path = file(
    iconv.encode('# 配置\r\ndataDir: 数据\r\n\r\nserver: { basePath: find }\r\n', name, { addBOM: true }),
  );
  expect(loadConfig(path, {})).toMatchObject({ dataDir: join(dirname(path), '数据'), server: { basePath: '/find/' } });
});

test('variables outrank the file, in any spelling, and get the type of their key', () => {
  const config = load('server: { port: 1, host: a }', {
    ONEFOLD_SERVER_PORT: '2',
    ONEFOLD_SERVER_API_KEYS: 'one, two',
    ONEFOLD_SEARCH__DEADLINEMS: '500',
    ONEFOLD_SEARCH_PRELOAD_DICTIONARY: 'TRUE',
    ONEFOLD_PROXY: 'http://127.0.0.1:3128',
    ONEFOLD_ENGINES_BRAVE_API_API_KEY: '12345',
    ONEFOLD_ENGINES_BRAVE_ENABLED: 'false',
    ONEFOLD_ENGINES_MY_WIKI_TYPE: 'opensearch',
    ONEFOLD_ENGINES_MY_WIKI_URL: 'http://127.0.0.1/?q={query}',
  });
  expect(config).toMatchObject({
    server: { port: 2, host: 'a', apiKeys: ['one', 'two'] },
    search: { deadlineMs: 500, preloadDictionary: true },
    proxy: 'http://127.0.0.1:3128',
  });
  expect(Object.fromEntries(config.engines)).toMatchObject({
    'brave-api': { apiKey: '12345' },
    brave: { enabled: false },
    'my-wiki': { definition: { type: 'opensearch' } },
  });
});

const OWN_URL = 'http://127.0.0.1/?q={query}';
const OWN = `{ type: opensearch, url: "${OWN_URL}" }`;

test.each(['bing', 'brave', 'brave-api', 'braveapi', 'local', 'sample-a'])(
  "an engine with a type is the operator's, even as %s",
  (name) => {
    const prefix = `ONEFOLD_ENGINES_${name.toUpperCase().replace('-', '_')}`;
    const key = { [`${prefix}_API_KEY`]: 'k' };
    const inFile = load(`engines:\n  ${name}: ${OWN}`, key);
    const inVariables = load('', { [`${prefix}_TYPE`]: 'opensearch', [`${prefix}_URL`]: OWN_URL, ...key });
    for (const { engines } of [inFile, inVariables]) {
      expect([...engines]).toEqual([[name, { apiKey: 'k', definition: { type: 'opensearch', url: OWN_URL } }]]);
    }
  },
);

test("a variable that fits two engines goes to the operator's", () => {
  const { engines } = load(`engines:\n  brave_api: ${OWN}\n  brave-api: {}`, { ONEFOLD_ENGINES_BRAVE_API_WEIGHT: '2' });
  expect([engines.get('brave_api').weight, engines.get('brave-api').weight]).toEqual([2, undefined]);
});

test('a mistyped variable, a wrong value and a missing file are named', () => {
  expect(() => load('', { ONEFOLD_PROXXY: 'http://a' })).toThrow('ONEFOLD_PROXXY names no configuration key');
  expect(() => load('', { ONEFOLD_DEADLINEMS: '1' })).toThrow('did you mean ONEFOLD_SEARCH_DEADLINE_MS or');
  expect(() => load('', { ONEFOLD_PORT: '80' })).toThrow('did you mean ONEFOLD_SERVER_PORT?');
  expect(() => load('', { ONEFOLD_SERVER_PORT: 'x' })).toThrow('the variable ONEFOLD_SERVER_PORT: "server.port"');
  expect(() => loadConfig(undefined, { ONEFOLD_CONFIG: 'gone.yaml' })).toThrow('gone.yaml: there is no such file');
});

test('the variables that Kubernetes sets for a service named onefold are passed over', () => {
  const links = {
    ONEFOLD_PORT: 'tcp://10.0.0.1:80',
    ONEFOLD_PORT_80_TCP_ADDR: '10.0.0.1',
    ONEFOLD_SERVICE_HOST: '10.0.0.1',
    ONEFOLD_REDIS_SERVICE_PORT_MAIN: '6379',
    ONEFOLD_SERVER_PORT: 'tcp://10.0.0.2:80',
  };
  expect(load('', links).server.port).toBe(8080);
});

test('a dataDir can start with ~', () => {
  const dirs = [load('dataDir: ~/index'), load('', { ONEFOLD_DATA_DIR: '~/index' })].map(({ dataDir }) => dataDir);
  expect(dirs).toEqual(Array(2).fill(`${homedir()}/index`));
});

test('onefold.yml in the working folder is read too', async () => {
  const { code, stderr } = await runCli(['engines'], { cwd: tempDir({ 'onefold.yml': 'proxxy: 1' }) });
  expect([code, stderr]).toEqual([2, 'onefold: onefold.yml, line 1: unknown key "proxxy"\n']);
});
