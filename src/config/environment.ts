import { z } from 'zod';
import { InputError } from '../model/input-error.js';
import { BUILT_IN_NAMES, definedSchemas } from './engines.js';
import { configSchema } from './schema.js';

const PREFIX = 'ONEFOLD_';
export const FILE_VARIABLE = 'ONEFOLD_CONFIG';
const ENGINE_TYPE = /^ONEFOLD_+ENGINES_+(\w+?)_+TYPE$/;
/** Kubernetes and Docker links set these in every container, for a service named `onefold` or `onefold-…`. */
const SERVICE_LINK = /^\w+(?:_SERVICE_(?:HOST|PORT\w*)=|_PORT_\d+_(?:TCP|UDP)\w*=|_PORT=(?:tcp|udp):)/;

type Tree = Record<string, unknown>;
type Shape = z.core.JSONSchema.JSONSchema;

interface Key {
  path: string[];
  type: Shape['type'];
}

/** `ONEFOLD_SEARCH_DEADLINE_MS`, `ONEFOLD_SEARCH__DEADLINEMS` and `search.deadlineMs` all meet in one spelling. */
const squash = (name: string): string => name.toLowerCase().replace(/[._-]/g, '');

function keysOf(shape: Shape, path: string[]): Key[] {
  const below = Object.entries(shape.properties ?? {}).flatMap(([name, inner]) =>
    keysOf(inner as Shape, [...path, name]),
  );
  return below.length > 0 ? below : [{ path, type: shape.type }];
}

function knownKeys(engineNames: string[]): Map<string, Key> {
  const shapeOf = (schema: z.ZodType) => z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  const entries = definedSchemas.map(shapeOf);
  const keys = [
    ...keysOf(shapeOf(configSchema), []),
    ...engineNames.flatMap((name) => entries.flatMap((entry) => keysOf(entry, ['engines', name]))),
  ];
  return new Map(keys.map((key) => [squash(key.path.join('')), key]));
}

function unknownVariable(variable: string, keys: Map<string, Key>): InputError {
  const ending = squash(variable.slice(PREFIX.length));
  const meant = [...keys.values()].filter(({ path }) => squash(path.slice(1).join('')) === ending);
  const names = meant.map(
    ({ path }) =>
      PREFIX +
      path
        .join('_')
        .replace(/(?=[A-Z])|-/g, '_')
        .toUpperCase(),
  );
  const hint = names.length > 0 ? `; did you mean ${names.join(' or ')}?` : '';
  return new InputError('bad_config', `the variable ${variable} names no configuration key${hint}`);
}

/** What cannot be read as its type stays text, for the schema to name. */
function typed(text: string, type: Key['type']): unknown {
  if (type === 'string') return text;
  if (type === 'array' && !text.startsWith('[')) return text.split(/\s*,\s*/).filter(Boolean);
  if (type === 'boolean' && /^[01]$/.test(text)) return text === '1';
  try {
    return JSON.parse(type === 'boolean' ? text.toLowerCase() : text);
  } catch {
    return text;
  }
}

function set(tree: Tree, [name = '', ...rest]: string[], value: unknown): void {
  if (rest.length === 0) {
    tree[name] = value;
    return;
  }
  tree[name] ??= {};
  if (typeof tree[name] === 'object') set(tree[name] as Tree, rest, value);
}

/** Writes the `ONEFOLD_…` variables into `values`, and returns the variable that set each dotted key. */
export function applyEnvironment(values: Tree, env: NodeJS.ProcessEnv): Map<string, string> {
  const variables = Object.keys(env).filter(
    (name) => name.startsWith(PREFIX) && name !== FILE_VARIABLE && !SERVICE_LINK.test(`${name}=${env[name]}`),
  );
  const setBy = new Map<string, string>();
  if (variables.length === 0) return setBy;

  const defined = variables.flatMap((name) => name.match(ENGINE_TYPE)?.[1]?.toLowerCase().replaceAll('_', '-') ?? []);
  const inFile = Object.entries(values.engines ?? {}).filter(
    ([name, entry]) => entry?.type || !BUILT_IN_NAMES.includes(name),
  );
  // Where names share a variable, as `braveapi` and `brave-api` do, the last one gets it: the operator's.
  const keys = knownKeys([...BUILT_IN_NAMES, ...defined, ...inFile.map(([name]) => name)]);
  for (const variable of variables) {
    const key = keys.get(squash(variable.slice(PREFIX.length)));
    if (!key) throw unknownVariable(variable, keys);
    const text = env[variable]?.trim();
    if (!text) continue;
    set(values, key.path, typed(text, key.type));
    setBy.set(key.path.join('.'), variable);
  }
  return setBy;
}
