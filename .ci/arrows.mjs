// Checks that each folder of src/ imports only the folders that docs/architecture.md allows it.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const CORE = ['text', 'net', 'merge', 'engines', 'pages', 'store', 'config', 'state'];
const BELOW_FRONT_ENDS = [...CORE, 'crawl', 'search'];
const MAY_IMPORT = {
  text: [],
  net: [],
  state: [],
  merge: ['text'],
  engines: ['text'],
  pages: ['text'],
  config: ['text', 'engines'],
  store: ['text', 'pages'],
  crawl: ['net', 'pages', 'store'],
  search: CORE,
  web: BELOW_FRONT_ENDS,
  mcp: BELOW_FRONT_ENDS,
  cli: [...BELOW_FRONT_ENDS, 'web', 'mcp'],
  'index.ts': BELOW_FRONT_ENDS,
};
const PURE = ['merge', 'engines'];
const DOES_IO = /^(node:(fs|net|https?|http2|dns|dgram|tls|child_process|worker_threads)|got$|ioredis$|libsql$)/;
const SPECIFIER = /(?:\bfrom\s*|\bimport\s*\(?\s*)['"]([^'"\n]+)['"]/g;

const root = resolve(process.argv[2] ?? 'src');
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
    const target = folderOf(resolve(dirname(file), specifier));
    return target === folder || allowed.includes(target) ? [] : [`${folder} may not import ${target} (${specifier})`];
  });
}

const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'));
const faults = files.flatMap((name) => faultsOf(join(root, name)).map((fault) => `${name}: ${fault}`));
console.log(faults.join('\n') || `The imports of ${files.length} files follow the arrows.`);
process.exitCode = faults.length > 0 ? 1 : 0;
