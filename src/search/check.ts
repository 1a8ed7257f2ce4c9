import { LOCAL_ENGINE } from '../config/engines.js';
import { memberNamed } from '../query/plan.js';
import { isSample } from './members.js';
import type { SearchService } from './searcher.js';
import type { EngineReport, EngineStatus, Member } from './types.js';

/** Two common words that every index has, since a one-word query would hide an answer for the first word only. */
const QUERIES = { en: 'javascript tutorial', zh: '绿茶 功效', science: 'neural networks' };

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
  if (languages && !languages.includes('en')) return QUERIES.zh;
  return categories.every((category) => category === 'science') ? QUERIES.science : QUERIES.en;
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
  const remote = searcher.members.filter((member) => member.name !== LOCAL_ENGINE && !isSample(member));
  const members = names?.map((name) => memberNamed(searcher.members, name)) ?? remote;
  return Promise.all(members.map((member) => (member.unavailable ? notAsked(member) : ask(searcher, member))));
}
