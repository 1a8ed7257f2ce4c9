// The `sh` blocks of each page run in order, as a reader would run them in a checkout, with loopback for the web.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, runCli } from './helpers/cli.js';
import { commandsOf, PAGES } from './helpers/docs.js';
import { withServer } from './helpers/loopback.js';
import { hit, withEngine } from './helpers/onefold.js';
import { hasRedis, withRedis } from './helpers/redis.js';
import { configFile, withServe } from './helpers/serve.js';
import { tempDir } from './helpers/temp.js';

const NPM_LINE = /^npm .*$/gm;
const scripts = PAGES.map((page) => [page, commandsOf(page).join('').replace(NPM_LINE, '').trim()]);

async function runScript(script: string, env: Record<string, string>) {
  const cwd = tempDir();
  const bin = tempDir({ onefold: `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n` });
  chmodSync(join(bin, 'onefold'), 0o755);
  for (const name of ['LICENSE', 'README.md', 'docs']) cpSync(name, join(cwd, name), { recursive: true });
  const shell = spawn('bash', ['-euo', 'pipefail', '-c', `curl() { command curl -sSf "$@"; }\n${script}`], {
    cwd,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, PATH: `${bin}:${process.env.PATH}`, ...env },
  });
  // A page may leave a worker running.
  onTestFinished(() => void spawn('bash', ['-c', `kill -9 -- -${shell.pid}`]));
  let printed = '';
  for (const stream of [shell.stdout, shell.stderr]) stream.on('data', (text) => (printed += text));
  const [code] = await once(shell, 'exit');
  return { code, printed };
}

test.for(scripts.filter(([, script]) => script))('the commands of %s succeed', async ([, script], { skip }) => {
  const needsRedis = script.includes('--distributed');
  if (needsRedis && !hasRedis()) skip();
  const site = await withServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<title>Brewing tea</title><p>Green tea likes cooler water.'),
  );
  const settings = {
    dataDir: tempDir(),
    engines: { web: (await withEngine([hit('tea')])).settings },
    crawl: { allowPrivate: ['127.0.0.1/32'] },
    ...(script.includes('/api/dedup') && { dedup: { collections: { articles: {} } } }),
    ...(needsRedis && { redis: (await withRedis()).url }),
  };
  const server = script.includes(':8080') && (await withServe(settings));
  const local = script.replaceAll('http://127.0.0.1:8080/', server.url).replaceAll('https://docs.example', site.url);
  const { code, printed } = await runScript(local, { ONEFOLD_CONFIG: configFile(settings) });
  expect(code, printed).toBe(0);
});

test('CI runs the commands that install and check, which need the registry or the whole suite', () => {
  const ci = readdirSync('.ci').map((name) => readFileSync(`.ci/${name}`, 'utf8'));
  const commands = PAGES.flatMap(commandsOf)
    .flatMap((block) => block.match(NPM_LINE) ?? [])
    .flatMap((line) => line.match(/npm (?:run [\w:]+|\w+)/g))
    .filter((command) => command !== 'npm run bench');
  expect(commands).toContain('npm test');
  expect(commands.filter((command) => !ci.join().includes(command))).toEqual([]);
});

test('the reference has every command with every flag', async () => {
  const reference = readFileSync('docs/commands.md', 'utf8');
  const filters = reference.match(/^The filters are.*/m)[0];
  const missing: string[] = [];
  async function check(words: string[]) {
    const [own, below = ''] = (await runCli([...words, '--help'])).stdout.split('\nCommands:');
    const names = below.match(/(?<=^ {2})(?!help)[a-z]+/gm);
    if (names) return void (await Promise.all(names.map((name) => check([...words, name]))));
    const row = reference.match(new RegExp(`^\\| \`${words.join(' ')}\\b.*`, 'm'))?.[0].replace('The filters', filters);
    const flags = own.match(/(?<=^ {2}(?:-\w, )?)--(?!help|config|version)[\w-]+/gm) ?? [];
    missing.push(
      ...(row ? flags.filter((flag) => !row.includes(`\`${flag}\``)) : ['']).map((flag) => `${words} ${flag}`),
    );
  }
  await check([]);
  expect(missing).toEqual([]);
});
