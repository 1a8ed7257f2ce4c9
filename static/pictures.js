// The larger view opens without this script. With it, the view gets the full picture and steps to its neighbours.

const STEPS = { ArrowLeft: -1, ArrowRight: 1 };

/** The thumbnail stays until the full picture has come, and for good if it does not. */
function sharpen(image) {
  const { large } = image?.dataset ?? {};
  if (!large || image.getAttribute('src') === large) return;
  Object.assign(new Image(), { src: large, onload: () => image.setAttribute('src', large) });
}

document.addEventListener(
  'toggle',
  ({ target, newState }) => target.matches('.viewer') && newState === 'open' && sharpen(target.querySelector('img')),
  { capture: true },
);

function step(viewer, by) {
  const tiles = [...viewer.closest('.results').querySelectorAll('.tile')];
  const next = tiles[tiles.indexOf(viewer.previousElementSibling) + by];
  if (!next) return;
  viewer.hidePopover();
  next.focus();
  next.click();
}

document.addEventListener('keydown', (event) => {
  const viewer = document.querySelector('.viewer:popover-open');
  if (!viewer || !Object.hasOwn(STEPS, event.key) || event.altKey || event.metaKey) return;
  event.preventDefault();
  step(viewer, STEPS[event.key]);
});

document.addEventListener('click', ({ target }) => {
  if (target.matches('[data-step]')) step(target.parentElement, Number(target.dataset.step));
});
