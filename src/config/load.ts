import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { applyEnvironment, FILE_VARIABLE } from './environment.js';
import { readConfigFile } from './file.js';
import { parseConfig } from './parse.js';
import { type Config, inHome } from './schema.js';

/** A file with the other usual ending must not be passed over in silence, with its proxy and its keys. */
const DEFAULT_FILES = ['onefold.yaml', 'onefold.yml'];

/** The defaults, under the file, under the environment. */
export function loadConfig(named?: string, env: NodeJS.ProcessEnv = process.env): Config {
  const path = named ?? (env[FILE_VARIABLE] || DEFAULT_FILES.find((name) => existsSync(name)));
  const file = path === undefined ? undefined : readConfigFile(path);
  const values = file?.values ?? {};
  // A crawl and a server that share a file must share the index, wherever each was started.
  if (path && typeof values.dataDir === 'string' && values.dataDir)
    values.dataDir = resolve(dirname(path), inHome(values.dataDir));
  const setBy = applyEnvironment(values, env);
  return parseConfig(values, (keys) => {
    const variable = setBy.get(keys.filter((key) => !/^\d+$/.test(key)).join('.'));
    return variable ? `the variable ${variable}` : file?.locate(keys);
  });
}
