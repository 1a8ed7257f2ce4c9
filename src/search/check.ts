import type { EngineStatus, Member } from '../engines/member.js';
import { categoryNamed } from '../model/categories.js';
import { memberNamed } from '../query/names.js';
import type { SearchService } from './searcher.js';
import type { EngineReport } from './types.js';

const UNREACHABLE = 'check the network, the "proxy" setting and any "baseUrl"';
const KEY_REFUSED = 'check its key and its quota with the provider';
const ADVICE: Record<Exclude<EngineStatus, 'ok'>, string> = {
  empty: 'it answered but found nothing for a common query; try a search of your own with --engines',
  blocked:
    'it refuses this client, and Onefold solves no challenge. Try later, add a keyed engine (brave-api, serper) or your own searxng, or set "enabled: false"',
  'off-topic': 'it answers plain clients with results for another query; such answers are kept out of the list',
  timeout: 'raise search.deadlineMs, or check the network and the "proxy" setting',
  error: 'check its settings. If they are right, its pages may have changed: update Onefold, or set "enabled: false"',
  resting: 'try again in a moment',
};

export interface Check {
  name: string;
  /** Missing where the engine could not be asked. */
  report?: EngineReport;
  problem?: string;
  advice?: string;
}

function queryFor({ languages, categories }: Member): string {
  const { en, zh = en } = categoryNamed(categories[0] ?? 'general').probe;
  return languages && !languages.includes('en') ? zh : en;
}

function notAsked({ name, needs, unavailable }: Member): Check {
  if (unavailable?.code === 'engine_disabled') return { name, problem: 'It is disabled in the configuration.' };
  return { name, problem: `It has no ${needs}.`, advice: `to use it, set engines.${name}.${needs}` };
}

async function ask(searcher: SearchService, member: Member): Promise<Check> {
  const { name } = member;
  const [report] = (await searcher.search({ query: queryFor(member), engines: [name], fold: false })).engines;
  if (!report || report.status === 'ok') return { name, report };
  let advice = ADVICE[report.status];
  if (report.status === 'blocked' && member.needs === 'apiKey') advice = KEY_REFUSED;
  if (report.unreachable) advice = UNREACHABLE;
  return { name, report, problem: report.message, advice };
}

/** Asks the named engines, or all that use the network, once each. */
export function checkEngines(searcher: SearchService, names?: readonly string[]): Promise<Check[]> {
  const remote = searcher.members.filter((member) => member.recall);
  const members = names?.map((name) => memberNamed(searcher.members, name)) ?? remote;
  return Promise.all(members.map((member) => (member.unavailable ? notAsked(member) : ask(searcher, member))));
}
