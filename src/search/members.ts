import type { EngineEntry } from '../config/engines.js';
import { configuredEngine } from '../engines/configured.js';
import { builtInEngines, sampleEngines } from '../engines/index.js';
import { isSample, type Member } from '../engines/member.js';
import type { Engine, EngineInfo, OfflineEngine } from '../engines/types.js';
import type { Context } from './context.js';
import { localMember } from './local.js';
import { askRemotely } from './remote/index.js';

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
  return {
    ...member,
    weight: entry.weight ?? member.weight,
    categories: isSample(member) ? member.categories : (entry.categories ?? member.categories),
    unavailable,
    isDefault: () => !unavailable && member.isDefault(),
  };
}

/** Every engine that this Onefold knows, usable or not, in a fixed order. The operator's own replaces one of its name. */
export function createMembers(context: Context): Member[] {
  const { engines, dataDir } = context.config;
  const entryOf = (name: string): EngineEntry => engines.get(name) ?? {};
  const remote = (engine: Engine) => remoteMember(engine, entryOf(engine.name), context);
  const isFree = ({ name }: EngineInfo) => !entryOf(name).definition;
  const configured = [...engines].flatMap(([name, { definition }]) =>
    definition ? configuredEngine(name, definition) : [],
  );
  return [
    ...[...builtInEngines.filter(isFree), ...configured].map(remote),
    ...[localMember(dataDir), ...sampleEngines.map(sampleMember)].filter(isFree),
  ].map((member) => withSettings(member, entryOf(member.name)));
}
