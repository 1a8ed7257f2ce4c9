// Brings the list on the page up to date with a newer ranking, without moving the rows that the reader can see.
// A row is a result, or the line behind which a site's further results stand.

const keysOf = (result) => result.dataset.keys.split(' ');
const linkOf = (result) => result.querySelector('h2 a')?.href;
const sourcesOf = (result) => result.querySelector('.sources, .absorbed-note');
const isGroup = (row) => row.matches('.more');
const resultsIn = (rows) => rows.flatMap((row) => (isGroup(row) ? [...row.querySelectorAll('[data-keys]')] : row));

/** The rows in and above the window, and any that the reader has opened or put the focus in. */
export function rowsInSight(list) {
  const rows = [...list.children];
  const isSeen = (row) =>
    row.getBoundingClientRect().top < innerHeight || row.matches(':focus-within, :has([open], :popover-open)');
  return rows.slice(0, rows.findLastIndex(isSeen) + 1);
}

function replaceSources(result, replacement) {
  const line = sourcesOf(result);
  const inUse = line.open || line.contains(document.activeElement);
  // Replacing an equal line could swallow a click that has begun on it.
  if (!inUse && !line.isEqualNode(replacement)) line.replaceWith(replacement);
}

/** Its link, its text and its shape stay. Only the line of its engines and folds changes, which has a fixed height. */
function refresh(result, newer) {
  result.classList.replace('absorbed', 'result');
  replaceSources(result, sourcesOf(newer).cloneNode(true));
}

/** A result that turned out to be a copy of one above keeps its place, but is no longer one. */
function absorb(result, text) {
  result.classList.replace('result', 'absorbed');
  replaceSources(result, Object.assign(document.createElement('p'), { className: 'absorbed-note', textContent: text }));
}

/** Copies of the results that are still to be placed. A likely copy that has lost its original is shown in full. */
function copiesOf(row, unplaced) {
  return resultsIn([row])
    .filter((result) => unplaced.has(result))
    .map((result) => {
      const copy = result.cloneNode(true);
      let original = result;
      while (original.matches('.similar')) original = original.previousElementSibling;
      if (!unplaced.has(original)) copy.classList.remove('similar');
      return copy;
    });
}

/** A closed line of that site takes the results in without growing. */
function addToGroup(list, row, results) {
  const isClosedLine = (other) => other.dataset.site === row.dataset.site && !other.firstElementChild.open;
  let group = [...list.children].find(isClosedLine);
  if (!group) {
    group = list.appendChild(row.cloneNode(true));
    group.querySelector('ol').replaceChildren();
  }
  group.querySelector('ol').append(...results);
  group.querySelector('.count').textContent = resultsIn([group]).length;
}

/** Keeps the `held` rows where they are, and puts the rest of the `ranked` ones after them in order. */
export function arrange(list, held, ranked, absorbedText) {
  const unplaced = new Set(resultsIn(ranked));
  const byKey = new Map([...unplaced].flatMap((result) => keysOf(result).map((key) => [key, result])));
  for (const result of resultsIn(held)) {
    const newer = byKey.get(keysOf(result)[0]);
    if (unplaced.delete(newer)) refresh(result, newer);
    else if (newer) absorb(result, absorbedText);
  }
  for (const row of [...list.children].slice(held.length)) row.remove();
  for (const row of ranked) {
    const copies = copiesOf(row, unplaced);
    if (!isGroup(row)) list.append(...copies);
    else if (copies.length > 0) addToGroup(list, row, copies);
  }
}

/** Whether the list has the ranking's results in its order and shape, each with its best link and all its hits. */
export function agrees(list, ranked) {
  const outline = (rows) =>
    resultsIn(rows)
      .map((one) => [linkOf(one), one.matches('.similar'), one.matches('.more *'), sourcesOf(one).textContent])
      .join('\n');
  return outline([...list.children]) === outline(ranked);
}
