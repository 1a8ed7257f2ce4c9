// Checks that each folder of src/ imports only the folders that the table below allows it.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const BASE = ['model', 'text'];
const CORE = [
  ...BASE,
  'net',
  'state',
  'merge',
  'engines',
  'answers',
  'query',
  'extract',
  'dedup',
  'local-index',
  'config',
];
const BELOW_FRONT_ENDS = [...CORE, 'files', 'lists', 'crawl', 'search', 'overlap'];
const MAY_IMPORT = {
  model: [],
  text: ['model'],
  net: ['model'],
  state: [],
  files: BASE,
  merge: BASE,
  engines: [...BASE, 'answers'],
  extract: BASE,
  answers: BASE,
  query: [...BASE, 'engines', 'config'],
  config: [...BASE, 'engines'],
  dedup: [...BASE, 'files', 'extract'],
  lists: [...BASE, 'files', 'merge'],
  'local-index': [...BASE, 'files', 'extract', 'dedup'],
  crawl: [...BASE, 'net', 'files', 'extract', 'dedup', 'local-index'],
  search: CORE,
  overlap: [...BASE, 'engines', 'files', 'lists', 'merge', 'query', 'search'],
  web: [...BELOW_FRONT_ENDS, 'mcp'],
  mcp: BELOW_FRONT_ENDS,
  cli: [...BELOW_FRONT_ENDS, 'web', 'mcp'],
  'index.ts': BELOW_FRONT_ENDS,
};
const PURE = ['model', 'query', 'merge', 'engines', 'answers'];
const DOES_IO = /^(node:(fs|net|https?|http2|dns|dgram|tls|child_process|worker_threads)|got$|ioredis$|libsql$)/;
const SPECIFIER = /(?:\bfrom\s*|\bimport\s*\(?\s*)['"]([^'"\n]+)['"]/g;

const root = resolve(process.argv[2] ?? 'src');
const SEARXNG = join(root, 'web', 'searxng');
const folderOf = (file) => relative(root, file).split(sep)[0];

function faultsOf(file) {
  const folder = folderOf(file);
  const allowed = MAY_IMPORT[folder];
  if (!allowed) return [`${folder} has no row in the table of arrows`];
  return [...readFileSync(file, 'utf8').matchAll(SPECIFIER)].flatMap(([, specifier]) => {
    if (!specifier.startsWith('.')) {
      return PURE.includes(folder) && DOES_IO.test(specifier)
        ? [`${folder} does no I/O, but imports ${specifier}`]
        : [];
    }
    const path = resolve(dirname(file), specifier);
    if (path.startsWith(SEARXNG) && !file.startsWith(SEARXNG) && !file.endsWith(join('web', 'app.ts'))) {
      return [`only the app may import the SearXNG layer (${specifier})`];
    }
    const target = folderOf(path);
    return target === folder || allowed.includes(target) ? [] : [`${folder} may not import ${target} (${specifier})`];
  });
}

const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'));
const faults = files.flatMap((name) => faultsOf(join(root, name)).map((fault) => `${name}: ${fault}`));
console.log(faults.join('\n') || `The imports of ${files.length} files follow the arrows.`);
process.exitCode = faults.length > 0 ? 1 : 0;
