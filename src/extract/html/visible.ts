import type { Attributes, Visitor } from './walk.js';

const NOT_PROSE = new Set([
  ...['title', 'script', 'style', 'noscript', 'template', 'svg', 'canvas', 'iframe', 'object', 'audio', 'video'],
  ...['select', 'datalist', 'textarea', 'button', 'dialog', 'rt', 'rp', 'annotation'],
]);
const HIDING_STYLE = /display\s*:\s*none/i;
/** The permalink signs that documentation tools put after headings, and text meant for screen readers alone. */
const HIDING_CLASS = /(?:^|\s)(?:headerlink|header-anchor|hash-link|mw-editsection|sr-only|visually-hidden)(?:\s|$)/;
/** React sends a page's content hidden, under such an id, and moves it into place by script. */
const STREAMED = /^S:/;

function isUnseen(name: string, attributes: Attributes): boolean {
  if (NOT_PROSE.has(name)) return true;
  // Pages hide their whole body until a script has run.
  if (name === 'html' || name === 'body') return false;
  if (attributes.hidden !== undefined)
    return attributes.hidden !== 'until-found' && !STREAMED.test(attributes.id ?? '');
  return HIDING_STYLE.test(attributes.style ?? '') || HIDING_CLASS.test(attributes.class ?? '');
}

/** Passes on only what a reader would see as the page's text, less the elements that `isUnwanted` names. */
export function visibleTo(visitor: Visitor, isUnwanted?: typeof isUnseen): Visitor {
  let unseenDepth = 0;
  return {
    open(name, attributes) {
      if (unseenDepth > 0 || isUnseen(name, attributes) || isUnwanted?.(name, attributes)) unseenDepth++;
      else visitor.open(name, attributes);
    },
    close(name) {
      if (unseenDepth > 0) unseenDepth--;
      else visitor.close(name);
    },
    text(text) {
      if (unseenDepth === 0) visitor.text(text);
    },
  };
}
