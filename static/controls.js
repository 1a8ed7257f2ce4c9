// The keyboard and the filters. Listeners are on the document, since the page may still be arriving.

const STEPS = { j: 1, k: -1 };

let choosingByKey = false;

const isTyping = ({ target }) => target.matches('input:not([type="checkbox"]), select, textarea');
const isFilter = ({ target }) => target.matches('.filters select');

function focusResult(step) {
  const links = [...document.querySelectorAll('.result:not(.picture) h2 a, .tile')].filter((link) =>
    link.checkVisibility(),
  );
  const current = links.findIndex((link) => link.closest('li').contains(document.activeElement));
  const next = current < 0 ? links.find((link) => link.getBoundingClientRect().top >= 0) : links[current + step];
  next?.focus({ preventScroll: true });
  next?.closest('li').scrollIntoView({ block: 'nearest' });
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll(':is(.report, .menu)[open]')) {
    if (menu.contains(except)) continue;
    if (!except && menu.contains(document.activeElement)) menu.firstElementChild.focus();
    menu.open = false;
  }
}

function shortcutFor({ key }) {
  if (Object.hasOwn(STEPS, key)) return () => focusResult(STEPS[key]);
  if (key === 'r') return () => document.querySelector('.settle:not([hidden])')?.click();
  if (key !== '/') return undefined;
  return () => {
    const box = document.querySelector('#search [name="q"]');
    box.focus();
    box.select();
  };
}

document.addEventListener('keydown', (event) => {
  if (event.defaultPrevented || event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === 'Escape') {
    closeMenus();
    if (!event.target.matches('[name="q"]')) return;
    // The browser would empty the box.
    event.preventDefault();
    event.target.blur();
  }
  const shortcut = isTyping(event) || document.querySelector('.viewer:popover-open') ? undefined : shortcutFor(event);
  if (!shortcut) return;
  event.preventDefault();
  shortcut();
});

document.addEventListener('pointerdown', ({ target }) => closeMenus(target));

// A key changes a closed list at each step, so there the search waits for Enter.
document.addEventListener('keydown', (event) => {
  if (!isFilter(event)) return;
  if (event.key !== 'Enter') {
    choosingByKey = true;
    setTimeout(() => (choosingByKey = false));
  } else if (!event.target.selectedOptions[0].defaultSelected) {
    event.preventDefault();
    event.target.form.requestSubmit();
  }
});

document.addEventListener('change', (event) => {
  if (isFilter(event) && !choosingByKey) event.target.form.requestSubmit();
});

// A filter at its usual value stays out of the address.
document.addEventListener('formdata', ({ formData }) => {
  for (const { name, value, dataset } of document.querySelectorAll('.filters select')) {
    if (value === dataset.usual) formData.delete(name);
  }
});

// After Back, the box and the filters must describe the results on the page, not the search that left it.
addEventListener('pageshow', ({ persisted }) => {
  if (persisted) document.querySelector('#search').reset();
});
