import type { EngineEntry } from '../config/engines.js';
import type { Config } from '../config/schema.js';
import { configuredEngine } from '../engines/configured.js';
import { builtInEngines, sampleEngines } from '../engines/index.js';
import { isSample, type Member } from '../engines/member.js';
import type { Engine, EngineInfo, OfflineEngine } from '../engines/types.js';
import { MEDIA } from '../model/categories.js';
import type { Context } from './context.js';
import { localMember } from './local.js';
import { askRemotely } from './remote/index.js';

const LATER_CATEGORIES = [...MEDIA, 'answers'];
const COMPANIONS = new Map([['wikipedia-summary', 'wikipedia']]);

function remoteMember(engine: Engine, entry: EngineEntry, context: Context): Member {
  const paced = { ...engine, minIntervalMs: entry.minIntervalMs ?? engine.minIntervalMs };
  return { ...paced, weight: 1, isDefault: () => true, suggest: undefined, ...askRemotely(paced, entry, context) };
}

function sampleMember(engine: OfflineEngine): Member {
  return { ...engine, weight: 1, isDefault: () => true, ask: async (query) => engine.answer(query) };
}

function whyUnavailable({ name, needs }: Member, entry: EngineEntry): Member['unavailable'] {
  if (entry.enabled === false) {
    return { code: 'engine_disabled', message: `the engine "${name}" is disabled in the configuration` };
  }
  if (!needs || entry[needs]) return undefined;
  return {
    code: 'engine_not_set_up',
    message: `the engine "${name}" needs engines.${name}.${needs} in the configuration`,
  };
}

function withSettings(member: Member, entry: EngineEntry): Member {
  const unavailable = whyUnavailable(member, entry);
  const isWanted = entry.enabled === true || entry.apiKey !== undefined;
  const optIn = isWanted ? undefined : member.optIn;
  return {
    ...member,
    own: entry.definition ? true : undefined,
    optIn,
    laterDefault: isWanted ? undefined : member.laterDefault,
    weight: entry.weight ?? member.weight,
    categories: isSample(member) ? member.categories : (entry.categories ?? member.categories),
    unavailable,
    isDefault: () => !unavailable && !optIn && member.isDefault(),
  };
}

/** A category that the operator has filled keeps its members: built-in ones join it only when they are enabled. */
function outOfOwnCategories(engine: Engine, entries: Config['engines']): Engine {
  const isOperators = (category: string) =>
    LATER_CATEGORIES.includes(category) &&
    [...entries].some(
      ([name, { categories, definition }]) =>
        categories?.includes(category) &&
        (definition || builtInEngines.find((one) => one.name === name)?.categories[0] !== category),
    );
  if (entries.get(engine.name)?.enabled) return engine;
  const categories = engine.categories.filter((category) => !isOperators(category));
  return categories.length > 0 ? { ...engine, categories } : { ...engine, optIn: true };
}

/** The card comes from Wikipedia itself, where an operator with a mirror may not want queries to go. */
function asCompanion(member: Member, entries: Config['engines']): Member {
  const beside = COMPANIONS.get(member.name);
  if (!beside || entries.get(member.name)?.definition) return member;
  const isElsewhere = entries.get(beside)?.baseUrl && !entries.get(member.name)?.baseUrl;
  return { ...member, beside, ...(isElsewhere && { optIn: true }) };
}

/** Every engine that this Onefold knows, usable or not, in a fixed order. The operator's own replaces one of its name. */
export function createMembers(context: Context): Member[] {
  const { engines, dataDir } = context.config;
  const entryOf = ({ name, keyFrom }: EngineInfo): EngineEntry => {
    const entry = engines.get(name) ?? {};
    const lender = keyFrom === undefined ? undefined : engines.get(keyFrom);
    return lender && !lender.definition ? { ...entry, apiKey: entry.apiKey ?? lender.apiKey } : entry;
  };
  const remote = (engine: Engine) => remoteMember(engine, entryOf(engine), context);
  const isFree = ({ name }: EngineInfo) => !engines.get(name)?.definition;
  const builtIn = builtInEngines.filter(isFree).map((engine) => outOfOwnCategories(engine, engines));
  const configured = [...engines].flatMap(([name, { definition }]) =>
    definition ? configuredEngine(name, definition) : [],
  );
  return [
    ...[...builtIn, ...configured].map(remote),
    ...[localMember(dataDir), ...sampleEngines.map(sampleMember)].filter(isFree),
  ].map((member) => withSettings(asCompanion(member, engines), entryOf(member)));
}
