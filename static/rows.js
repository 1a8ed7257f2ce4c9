// Brings the list on the page up to date with a newer ranking, without moving the rows that the reader can see.

const keysOf = (row) => row.dataset.keys.split(' ');
const linkOf = (row) => row.querySelector('h2 a')?.href;
const sourcesOf = (row) => row.querySelector('.sources');

/** The rows in and above the window, and any that the reader has opened or put the focus in. */
export function rowsInSight(list) {
  const rows = [...list.children];
  const isSeen = (row) => row.getBoundingClientRect().top < innerHeight || row.matches(':focus-within, :has([open])');
  return rows.slice(0, rows.findLastIndex(isSeen) + 1);
}

function replaceSources(row, replacement) {
  const line = row.lastElementChild;
  const inUse = line.open || line.contains(document.activeElement);
  // Replacing an equal line could swallow a click that has begun on it.
  if (!inUse && !line.isEqualNode(replacement)) line.replaceWith(replacement);
}

/** Its link and its text stay. Only the line of its engines and folds changes, which has a fixed height. */
function refresh(row, newer) {
  row.className = newer.className;
  replaceSources(row, sourcesOf(newer).cloneNode(true));
}

/** A row that turned out to be a copy of one above keeps its place, but is no longer a result. */
function absorb(row, text) {
  row.className = 'absorbed';
  replaceSources(row, Object.assign(document.createElement('p'), { className: 'absorbed-note', textContent: text }));
}

/** Keeps the `held` rows where they are, and puts the rest of the `ranked` ones after them in order. */
export function arrange(list, held, ranked, absorbedText) {
  const byKey = new Map(ranked.flatMap((row) => keysOf(row).map((key) => [key, row])));
  const unplaced = new Set(ranked);
  for (const row of held) {
    const newer = byKey.get(keysOf(row)[0]);
    if (unplaced.delete(newer)) refresh(row, newer);
    else if (newer) absorb(row, absorbedText);
  }
  for (const row of [...list.children].slice(held.length)) row.remove();
  list.append(...[...unplaced].map((row) => row.cloneNode(true)));
}

/** Whether the list has the ranking's results in its order, each with its best link and all its hits. */
export function agrees(list, ranked) {
  const same = (row, other) =>
    linkOf(row) === linkOf(other) && sourcesOf(row)?.textContent === sourcesOf(other).textContent;
  return list.children.length === ranked.length && ranked.every((row, at) => same(list.children[at], row));
}
