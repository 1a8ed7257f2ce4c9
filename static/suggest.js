// Suggestions under the search box. This file is loaded only for a reader who has turned them on.

/** Longer than the gap between two keys of a steady typist, so that a word costs about one request. */
const PAUSE_MS = 150;
const STEPS = { ArrowDown: 1, ArrowUp: -1 };

let timer;
let request;
let typed = '';

const isBox = ({ target }) => target.matches('#search [name="q"]');
const listbox = () => document.querySelector('#suggestions');

function optionOf(text, at) {
  const option = Object.assign(document.createElement('div'), { id: `suggestion-${at}`, textContent: text });
  option.setAttribute('role', 'option');
  return option;
}

function show(box, suggestions) {
  listbox().replaceChildren(...suggestions.map(optionOf));
  listbox().hidden = suggestions.length === 0;
  box.setAttribute('aria-expanded', String(suggestions.length > 0));
  box.removeAttribute('aria-activedescendant');
}

function cancel() {
  clearTimeout(timer);
  request?.abort();
}

function close(box) {
  cancel();
  show(box, []);
}

async function ask(box) {
  request = new AbortController();
  const { signal } = request;
  try {
    const response = await fetch(`${listbox().dataset.source}?${new URLSearchParams({ q: typed })}`, { signal });
    const [, suggestions] = await response.json();
    show(box, suggestions);
  } catch {
    if (!signal.aborted) show(box, []);
  }
}

function onInput(event) {
  // Half-typed pinyin is no query.
  if (!isBox(event) || event.isComposing) return;
  cancel();
  typed = event.target.value;
  if (typed.trim()) timer = setTimeout(ask, PAUSE_MS, event.target);
  else close(event.target);
}

/** The typed text is one stop in the round of the suggestions. */
function move(box, step) {
  cancel();
  const stops = [...listbox().children, undefined];
  const current = stops.findIndex((option) => !option || option.getAttribute('aria-selected') === 'true');
  const next = stops.at((current + step) % stops.length);
  for (const option of listbox().children) option.setAttribute('aria-selected', String(option === next));
  box.value = next?.textContent ?? typed;
  box.setAttribute('aria-activedescendant', next?.id ?? '');
}

function onKey(event) {
  if (!isBox(event) || event.isComposing || listbox().hidden) return;
  if (event.key === 'Escape') close(event.target);
  else if (Object.hasOwn(STEPS, event.key)) move(event.target, STEPS[event.key]);
  else return;
  event.preventDefault();
}

document.addEventListener('input', onInput);
document.addEventListener('compositionend', onInput);
document.addEventListener('keydown', onKey, { capture: true });
document.addEventListener('focusout', (event) => isBox(event) && close(event.target));
document.addEventListener('submit', ({ target }) => target.id === 'search' && close(target.elements.q));

// The box keeps the focus, or the list would close before the click.
document.addEventListener('mousedown', (event) => event.target.closest('#suggestions') && event.preventDefault());
document.addEventListener('click', ({ target }) => {
  if (!target.matches('#suggestions > *')) return;
  const form = target.closest('form');
  form.elements.q.value = target.textContent;
  form.requestSubmit();
});
