// The labelled lists, parted into those that rules and weights are made on and those that are only ever scored.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = process.argv.find((word) => word.startsWith('--data='))?.slice('--data='.length);
const scorer = resolve(folder ?? '', 'tools/score.mjs');
if (!folder) {
  console.log('Skipped: give --data=FOLDER with the labelled lists, which are not part of this repository.');
  process.exit(0);
}
if (!existsSync(scorer)) {
  console.error(`There is no ${scorer}.`);
  process.exit(2);
}
export const { groupsOf, readLines, score } = await import(pathToFileURL(scorer).href);

/** Rules were made on all of `en` and `zh`, so no part of those can be put aside. */
const isAside = (id) => /^(?:en2|world)-/.test(id) && createHash('sha256').update(id).digest().readUInt32BE() % 3 === 0;

/** The lists of these sets, each with its `groups` and `unsure` pairs. Never print those that are put aside. */
export function listsOf(sets, { aside }) {
  return sets.flatMap((set) => {
    const labels = new Map(readLines(join(folder, `lists/${set}.labels.jsonl`)).map((label) => [label.id, label]));
    const lists = readLines(join(folder, `lists/${set}.jsonl`));
    return lists.filter(({ id }) => isAside(id) === aside).map((list) => ({ ...labels.get(list.id), ...list }));
  });
}
