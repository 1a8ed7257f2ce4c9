// An answer for a terminal: what was found goes to standard output, and how it went to standard error.
import { creditsFor, type Member } from '../../engines/member.js';
import type { Result } from '../../merge/types.js';
import type { Answer, EngineReport } from '../../search/types.js';
import { counted, printable, table } from '../terminal.js';

type Lines = (string | false | undefined)[];

const IGNORED = { lang: 'the language', safe: 'safe search' };

const present = (lines: Lines): string[] => lines.filter((line): line is string => Boolean(line));
const block = (heading: string, lines: Lines): string =>
  `${[printable(heading), ...present(lines).map((line) => `   ${printable(line)}`)].join('\n')}\n`;

function duration(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  const padded = (part?: number) => String(part).padStart(2, '0');
  return hours ? `${hours}:${padded(minutes)}:${padded(rest)}` : `${minutes}:${padded(rest)}`;
}

function detailLines({ publisher, date, video, image, doi, facts = [] }: Result): Lines {
  const seconds = video?.durationSeconds;
  const plain = facts.filter(({ url }) => !url).map(({ label, value }) => `${label}: ${value}`);
  const byline = [publisher, video?.author, date?.slice(0, 10), !!seconds && duration(seconds), doi && `doi: ${doi}`];
  return [
    present([...byline, ...plain]).join(' · '),
    ...facts.map(({ label, value, url }) => url && present([`${label}:`, value !== url && value, url]).join(' ')),
    image && `picture: ${image.url}${image.width && image.height ? ` (${image.width}×${image.height})` : ''}`,
  ];
}

function resultBlock(result: Result, at: number, results: readonly Result[]): string {
  const { title, url, snippet, sources, similarTo } = result;
  const folded = sources.filter((source) => source.match !== 'first' && source.url !== url);
  const original = results.findIndex((other) => other.url === similarTo);
  return block(`${at + 1}. ${title}`, [
    url,
    snippet,
    ...detailLines(result),
    `found by ${sources.map(({ engine, rank }) => `${engine} #${rank}`).join(', ')}`,
    ...folded
      .filter((source) => source === folded.find((first) => first.url === source.url))
      .map((source) => `folded ${source.url} (${source.why})`),
    similarTo && `probably the same as ${original >= 0 ? `result ${original + 1}, ` : ''}${similarTo}`,
  ]);
}

export function foundText(answer: Answer, members: readonly Member[]): string[] {
  const { sample, answers, infobox, results } = answer;
  const hits = results.flatMap(({ sources }) => sources);
  return present([
    sample && 'Sample results from the built-in collection, not from the web.\n',
    ...answers.map(({ text, source, url }) => block(text, [present([source, url]).join(' ')])),
    infobox && block(infobox.title, [infobox.text, infobox.url]),
    ...results.map(resultBlock),
    ...creditsFor(members, hits).map(({ text, url }) => printable(`${text} (${url})`)),
  ]);
}

function engineRow({ name, status, count, ms, message, ignores = [] }: EngineReport): string[] {
  const ignored = ignores.length > 0 && `ignores ${ignores.map((what) => IGNORED[what]).join(' and ')}`;
  return [name, status, counted(count, 'hit'), `${ms} ms`, present([message, ignored]).join('; ')];
}

export function courseText({ results, answers, engines, skipped, correction, hidden, deep, error }: Answer): string[] {
  const notes = present([
    results.length + answers.length === 0 && !error && 'Nothing found.',
    hidden > 0 && `Hidden by the site rules or the query's operators: ${hidden}.`,
    correction && `Did you mean: ${correction}`,
    deep &&
      `Deep search: ${deep.read} pages read, ${deep.unread.length} unread, ${deep.folded} folds made, ${deep.undone} undone.`,
    ...(deep?.unread ?? []).map(({ url, message }) => `Not read: ${url} (${message})`),
  ]);
  const rows = [...engines.map(engineRow), ...skipped.map(({ name, message }) => [name, 'skipped', '', '', message])];
  return present([...notes.map(printable), table(rows)]);
}
