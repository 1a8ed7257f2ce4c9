import { type EngineStatus, isAnswer, type Member } from '../engines/member.js';
import { categoryNamed } from '../model/categories.js';
import { defaultMembers } from '../query/defaults.js';
import { memberNamed } from '../query/names.js';
import { outageSetting } from './outage.js';
import { healthOf } from './remote/index.js';
import type { SearchService } from './searcher.js';
import type { EngineReport } from './types.js';

const UNREACHABLE = 'check the network, the "proxy" setting and any "baseUrl"';
const KEY_REFUSED = 'check its key and its quota with the provider';
const ADVICE: Record<Exclude<EngineStatus, 'ok'>, string> = {
  empty: 'it answered but found nothing for a common query; try a search of your own with --engines',
  blocked:
    'it refuses this client, and Onefold solves no challenge. Try later, give it a "proxy", or set "enabled: false"',
  'off-topic': 'it answers plain clients with results for another query; such answers are kept out of the list',
  timeout: 'raise search.deadlineMs, or check the network and the "proxy" setting',
  error: 'check its settings. If they are right, its pages may have changed: update Onefold, or set "enabled: false"',
  resting: 'try again when its rest is over',
};

const NEXT_STEP = {
  proxy: 'cannot be reached. If this network needs a proxy, put its address in onefold.yaml:',
  key: 'failed. Add one that is made for programs: get a free key at tavily.com, and put it in onefold.yaml:',
};

export interface Check {
  name: string;
  /** It searches the whole web. */
  isWeb?: boolean;
  /** Missing where the engine could not be asked. */
  report?: EngineReport;
  problem?: string;
  advice?: string;
}

function queryFor({ languages, categories }: Member): string {
  const { en, zh = en } = categoryNamed(categories[0] ?? 'general').probe;
  return languages && !languages.includes('en') ? zh : en;
}

/** Whether a search that names no engine asks it, in some category and language. */
export const isDefault = (member: Member, members: readonly Member[]): boolean =>
  member.categories.some((category) =>
    ['en', 'zh'].some((lang) => defaultMembers(members, category, { text: '', lang }).includes(member)),
  );

function notAsked({ name, needs, unavailable }: Member): Check {
  if (!unavailable) {
    return {
      name,
      problem: 'It is off until it is enabled.',
      advice: 'to try one, name it with --engines; to use it, set "enabled: true"',
    };
  }
  if (unavailable.code === 'engine_disabled') return { name, problem: 'It is disabled in the configuration.' };
  return { name, problem: `It has no ${needs}.`, advice: `to use it, set engines.${name}.${needs}` };
}

async function ask(searcher: SearchService, member: Member): Promise<Check> {
  const { name } = member;
  const isWeb = member.categories.includes('general') && !member.oneSite;
  // The operator may have mended what failed. A pause after a refusal is the engine's wish, and stands.
  await healthOf(name, searcher.config.engines.get(name) ?? {}, searcher).forgiveFailures();
  const [report] = (await searcher.search({ query: queryFor(member), engines: [name], fold: false })).engines;
  if (!report || report.status === 'ok') return { name, isWeb, report };
  let advice = ADVICE[report.status];
  if (report.status === 'blocked' && member.needs === 'apiKey') advice = KEY_REFUSED;
  if (report.unreachable) advice = UNREACHABLE;
  return { name, isWeb, report, problem: report.message, advice };
}

/** Asks the named engines once each, or else the defaults that use the network. No query goes to one that is off. */
export function checkEngines(searcher: SearchService, names?: readonly string[]): Promise<Check[]> {
  const { members } = searcher;
  // The sources of instant answers have nothing to say to a probe.
  const remote = members.filter((member) => member.recall && !member.wants);
  const isAsked = (member: Member) => !member.unavailable && (names !== undefined || isDefault(member, members));
  const checked = names?.map((name) => memberNamed(members, name)) ?? remote;
  return Promise.all(checked.map((member) => (isAsked(member) ? ask(searcher, member) : notAsked(member))));
}

/** Two lines on what to do, where at least half of the web engines that were asked failed. */
export function nextStep(checks: readonly Check[]): string | undefined {
  const reports = checks.flatMap(({ isWeb, report }) => (isWeb && report ? report : []));
  const failed = reports.filter((report) => !isAnswer(report));
  if (failed.length === 0 || 2 * failed.length < reports.length) return undefined;
  const { kind, yaml } = outageSetting(failed);
  return `${failed.length} of ${reports.length} web engines ${NEXT_STEP[kind]}\n  ${yaml}`;
}
