// The copies that the papers measure on: real reprints, and texts with words inserted, deleted and replaced.
import { rarityIn, weighTerms } from '../../dist/dedup/methods/text/rarity.js';
import { heaviest } from '../../dist/dedup/methods/text/terms.js';
import { cosine, vectorOf } from '../../dist/dedup/methods/text/vector.js';
import { characterTokens } from '../../dist/text/tokens.js';

const RUN_TOKENS = 8;
/** Shares of runs. A copy's is of the longer text; different texts' is of the shorter. Pairs between count neither way. */
const COPIED = { whole: 0.8, partial: 0.5, different: 0.3 };
/** Of the 30 weightiest words. */
const ONE_EVENT_COSINE = 0.5;
/** Fan and Huang do not say how many words they edit. */
const MAX_EDITED = 0.05;

function runsOf({ paragraphs }) {
  const tokens = paragraphs.flatMap(characterTokens);
  return new Set(tokens.slice(RUN_TOKENS).map((_, at) => tokens.slice(at, at + RUN_TOKENS).join(' ')));
}

function kindOf(shared, sizes) {
  if (shared >= COPIED.whole * Math.max(...sizes)) return 'whole';
  if (shared >= COPIED.partial * Math.max(...sizes)) return 'partial';
  return shared > COPIED.different * Math.min(...sizes) ? 'unsure' : 'different';
}

/** The pairs of pages that share text or an event, labelled by how much text. All other pairs are different. */
export function relatedPairs(pages) {
  const runs = pages.map(runsOf);
  const rarity = rarityIn(pages);
  const vectors = pages.map((page) => vectorOf(heaviest(weighTerms(page, rarity), 30)));
  const ownersOf = new Map();
  return pages.flatMap((_, b) => {
    const shared = new Uint32Array(b);
    for (const run of runs[b]) {
      const owners = ownersOf.get(run) ?? [];
      for (const a of owners) shared[a]++;
      ownersOf.set(run, [...owners, b]);
    }
    return Array.from(shared, (count, a) => ({ a, b, kind: kindOf(count, [runs[a].size, runs[b].size]) })).filter(
      ({ a, kind }) => kind !== 'different' || cosine(vectors[a], vectors[b]) >= ONE_EVENT_COSINE,
    );
  });
}

/** Half of the pages, on which no threshold is fitted. An event lies wholly on one side, with its copies. */
export function putAside(pages, pairs) {
  const events = pages.map((_, at) => [at]);
  for (const { a, b } of pairs) {
    if (events[a] === events[b]) continue;
    const joined = [...events[a], ...events[b]];
    for (const page of joined) events[page] = joined;
  }
  const halves = [[], []];
  for (const event of [...new Set(events)].sort((a, b) => b.length - a.length)) {
    halves[Number(halves[1].length < halves[0].length)].push(...event);
  }
  return new Set(halves[1]);
}

/** Up to `MAX_EDITED` of the words are deleted, replaced or given a neighbour, drawn from another text. */
export function editWords(paragraphs, other, random) {
  const words = other.join(' ').match(/\S+/g);
  const share = random() * MAX_EDITED;
  const edit = (word) => {
    const fresh = words[Math.floor(random() * words.length)];
    return ['', fresh, `${word} ${fresh}`][Math.floor(random() * 3)];
  };
  return paragraphs.map((paragraph) => paragraph.replace(/\S+/g, (word) => (random() < share ? edit(word) : word)));
}
