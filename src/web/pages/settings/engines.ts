import { LOCAL_ENGINE } from '../../../config/engines.js';
import { isSample, type Member } from '../../../engines/member.js';
import { defaultMembers, isOn } from '../../../query/defaults.js';
import { orderedCategories } from '../categories.js';
import type { Page } from '../page.js';
import type { Preferences } from '../preferences.js';

type Switches = Pick<Preferences, 'on' | 'off'>;

const isListed = (member: Member): boolean => !isSample(member) && member.unavailable?.code !== 'engine_disabled';

/** An operator's engine may have taken the name. */
const isLocalIndex = ({ name, own }: Member): boolean => name === LOCAL_ENGINE && !own;

/** The local index is no default while it is empty, but a reader has not turned it off for that. */
const isTicked = (member: Member, members: readonly Member[], switches: Switches): boolean =>
  isLocalIndex(member) ? !switches.off.includes(member.name) : isOn(member, members, switches, ['en']);

export const tickedEngines = (members: readonly Member[], switches: Switches): Member[] =>
  members.filter((member) => isListed(member) && isTicked(member, members, switches));

/** Only what differs from the operator's choice is kept, so that the rest goes on following it. */
export function switchesFor(members: readonly Member[], ticked: readonly string[], before: Switches): Switches {
  const usable = members.filter((member) => isListed(member) && !member.unavailable);
  const notShown = (name: string) => !usable.some((member) => member.name === name);
  const unticked = usable.filter(({ name }) => !ticked.includes(name));
  const off = [
    ...before.off.filter(notShown),
    ...unticked
      .filter((one) => before.off.includes(one.name) || isTicked(one, members, { off: [], on: [] }))
      .map(({ name }) => name),
  ];
  const on = usable.filter((one) => ticked.includes(one.name) && !isTicked(one, members, { off, on: [] }));
  return { off, on: [...before.on.filter(notShown), ...on.map(({ name }) => name)] };
}

function rowOf({ t, engineLabel }: Page, member: Member, on: boolean): object {
  const { name, shortcut, languages, unavailable, terms } = member;
  const words = t.preferences;
  const onlyFor = languages?.length === 1 ? languages[0] : undefined;
  return {
    name,
    label: engineLabel(name),
    bang: !member.categories.includes('answers') && `!${shortcut ?? name}`,
    hint: unavailable ? words.notSetUp : onlyFor && words.forLanguage[onlyFor],
    terms: t.list(
      [terms?.keepsQueries && words.keepsQueries, terms?.personalUseOnly && words.personalUse].flatMap(
        (one) => one ?? [],
      ),
    ),
    usable: !unavailable,
    on,
  };
}

/** Who gets a query that names no engine, in sentences. */
function recipientsOf({ t, engineLabel }: Page, members: readonly Member[], switches: Switches): string[] {
  const words = t.preferences.recipients;
  const outside = (some: Member[]) => some.filter((member) => !isLocalIndex(member));
  const ticked = outside(tickedEngines(members, switches));
  const usual = outside(defaultMembers(members, 'general', { text: 'tea' }, switches));
  const chinese = outside(defaultMembers(members, 'general', { text: '绿茶', lang: 'zh' }, switches));
  const companions = ticked.filter(({ beside }) => [...usual, ...chinese].some(({ name }) => name === beside));
  const named = (some: Member[]) => t.list(some.map(({ name }) => engineLabel(name)));
  const say = (sentence: (names: string) => string, some: Member[]) => (some.length > 0 ? [sentence(named(some))] : []);
  if (usual.length + chinese.length === 0) return [words.nobody];
  return [
    ...say(words.usual, usual),
    ...say(words.chinese, named(usual) === named(chinese) ? [] : chinese),
    ...say(words.subject, companions),
    ...say(
      words.keep,
      [...new Set([...ticked, ...chinese])].filter(({ terms }) => terms?.keepsQueries),
    ),
  ];
}

/** The part of views/preferences.ejs that is about engines. */
export function enginesView(page: Page, members: readonly Member[], switches: Switches): object {
  const listed = members.filter(isListed);
  const groups = [...orderedCategories(listed), 'answers'].map((category) => ({
    label: page.categoryLabel(category),
    engines: listed
      .filter((one) => one.categories[0] === category)
      .map((one) => rowOf(page, one, isTicked(one, members, switches))),
  }));
  return {
    recipients: recipientsOf(page, members, switches),
    groups: groups.filter(({ engines }) => engines.length > 0),
  };
}
