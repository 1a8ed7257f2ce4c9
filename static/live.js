// Shows the results while the page is still arriving. src/web/pages/search/stream.ts is the other end.
import { agrees, arrange, rowsInSight } from './rows.js';

/** The first results may still be reordered for this long: about the time that the eye needs to land on a title. */
const GLANCE_MS = 400;
const SIGNS_OF_READING = ['pointermove', 'pointerdown', 'keydown', 'wheel', 'scroll'];

/** This script runs from the head, before the first paint, and so perhaps before its part of the page has come. */
function whenParsed(selector) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look() {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(document, { childList: true, subtree: true });
    look();
  });
}

await whenParsed('#stage .ending');
const stage = document.querySelector('#stage');
const list = stage.querySelector('.results');
const status = stage.querySelector('.status');
const settle = stage.querySelector('.settle');
const arrival = new MutationObserver(showUpdates);

let ranked = [];
let reading = false;
let watching = false;
let restored = false;

/** A tab in the background draws no frames, so its list settles by itself. */
function watchReader() {
  watching = true;
  const begin = () => {
    reading = true;
  };
  requestAnimationFrame(() => {
    setTimeout(begin, GLANCE_MS);
    for (const type of SIGNS_OF_READING) addEventListener(type, begin, { once: true, passive: true });
  });
}

function showParts(answer) {
  const correction = status.querySelector('.correction');
  if (reading && !correction.textContent && answer.querySelector('.correction').textContent)
    status.classList.add('late');
  for (const part of answer.querySelectorAll('[data-part]')) {
    const shown = stage.querySelector(`[data-part="${part.dataset.part}"]`);
    if (shown.innerHTML !== part.innerHTML) shown.replaceChildren(...part.childNodes);
  }
  stage.firstElementChild.className = answer.className;
}

function show(answer) {
  stage.classList.add('live');
  ranked = [...answer.querySelector('.results').children];
  const inSight = reading ? rowsInSight(list) : [];
  arrange(list, restored ? [...list.children] : inSight, ranked, stage.dataset.absorbed);
  showParts(answer);
  if (!watching && ranked.length > 0) watchReader();
  remember();
}

function showUpdates() {
  const updates = [...document.querySelectorAll('template[data-update]')];
  for (const update of updates) update.remove();
  const latest = updates.at(-1);
  if (!latest || restored) return;
  const bytes = Uint8Array.from(atob(latest.dataset.update), (byte) => byte.charCodeAt(0));
  latest.innerHTML = new TextDecoder().decode(bytes);
  show(latest.content.firstElementChild);
}

function finish() {
  arrival.disconnect();
  stage.firstElementChild.removeAttribute('aria-busy');
  // The footer follows the final list, so with it the list is whole.
  const answer = document.querySelector('.colophon') && document.querySelector('#stage ~ .answer');
  if (!answer) return status.querySelector('.line').replaceChildren(stage.dataset.interrupted);
  if (!stage.matches('.live')) return stage.remove();
  show(answer);
  answer.remove();
  settle.hidden = ranked.length === 0 || agrees(list, ranked);
}

/** What the reader saw is kept with the history entry, so that Back shows it again and not the final order. */
function remember() {
  history.replaceState({ rows: list.innerHTML, late: status.matches('.late') }, '');
}

function restore() {
  const [{ type } = {}] = performance.getEntriesByType('navigation');
  if (type !== 'back_forward' || !history.state?.rows) return;
  list.innerHTML = history.state.rows;
  status.classList.toggle('late', history.state.late);
  stage.classList.add('live');
  restored = true;
}

settle.addEventListener('click', () => {
  arrange(list, [], ranked);
  settle.hidden = true;
  list.querySelector('h2 a')?.focus();
  remember();
});
list.addEventListener('toggle', remember, { capture: true });

restore();
if (document.readyState === 'loading') {
  arrival.observe(stage.parentElement, { childList: true });
  document.addEventListener('readystatechange', finish, { once: true });
  // A final list that is already on the screen is left as it is.
  if (!document.querySelector('#stage ~ .answer')) showUpdates();
} else finish();
