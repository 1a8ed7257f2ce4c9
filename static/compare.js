// Lights up every hit of the result under the pointer or the focus, and the lines between them.

const lists = document.querySelector('.lists');

function lightUp({ target }) {
  const result = target.closest('[data-hue]')?.dataset.result;
  for (const element of lists.querySelectorAll('[data-hue]')) {
    element.classList.toggle('lit', element.dataset.result === result);
  }
}

for (const type of ['pointerover', 'pointerleave', 'focusin']) lists?.addEventListener(type, lightUp);
