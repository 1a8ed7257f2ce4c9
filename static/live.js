// Shows the results while the page is still arriving. src/web/pages/search/stream.ts is the other end.
import { agrees, arrange, rowsInSight } from './rows.js';

/** A pointer that only moves is no sign: it may be resting beside the list. One that moves over a result is. */
const SIGNS_OF_READING = ['pointerdown', 'keydown', 'wheel', 'scroll'];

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
/** The newest of what stands above the list, such as an instant answer. It may not have been shown. */
let leads = [];
let reading = false;
let watching = false;
let restored = false;

/** Until the reader acts, each newer ranking replaces the list. Before there is a list, nothing counts as acting. */
function watchReader() {
  watching = true;
  const begin = ({ repeat }) => {
    // The Enter that sent the query may still be held down.
    if (!repeat) reading = true;
  };
  for (const type of SIGNS_OF_READING) addEventListener(type, begin, { passive: true });
  for (const type of ['pointermove', 'focusin']) list.addEventListener(type, begin, { passive: true });
}

const placeOf = (lead) => stage.querySelector(`[data-lead="${lead.dataset.lead}"]`);
const isShown = (lead) => placeOf(lead).innerHTML === lead.innerHTML;

/** Above the list, a late answer or card would push it down, and so waits. In the margin it need not. */
function showLeads(mustKeepStill) {
  for (const lead of leads.filter((one) => !isShown(one))) {
    const place = placeOf(lead);
    if (!mustKeepStill || getComputedStyle(place).position === 'absolute') place.innerHTML = lead.innerHTML;
  }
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
  leads = [...answer.querySelectorAll('[data-lead]')];
  showLeads(restored || reading);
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
  settle.hidden = ranked.length === 0 || (agrees(list, ranked) && leads.every(isShown));
}

/** What the reader saw is kept with the history entry, so that Back shows it again and not the final order. */
function remember() {
  const above = [...stage.querySelectorAll('[data-lead]')].map(({ innerHTML }) => innerHTML);
  history.replaceState({ rows: list.innerHTML, above, late: status.matches('.late') }, '');
}

function restore() {
  const [{ type } = {}] = performance.getEntriesByType('navigation');
  if (type !== 'back_forward' || !history.state?.rows) return;
  list.innerHTML = history.state.rows;
  for (const [at, place] of stage.querySelectorAll('[data-lead]').entries()) {
    place.innerHTML = history.state.above?.[at] ?? '';
  }
  status.classList.toggle('late', history.state.late);
  stage.classList.add('live');
  restored = true;
}

settle.addEventListener('click', () => {
  arrange(list, [], ranked);
  showLeads(false);
  settle.hidden = true;
  list.querySelector('.tile, h2 a')?.focus();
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
