import type { Line } from '../files/input.js';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]|[^\s"[\]{},:]+/g;
/** An array of lists, a list, its `results`: nothing deeper is ever named. */
const MAX_DEPTH = 3;

/** The line on which each item of an array starts, by its path, such as `results/4`. The lines are valid JSON. */
export function itemLines(lines: readonly Line[]): Map<string, number> {
  const found = new Map<string, number>();
  const path: (string | number)[] = [];
  let before = '';
  for (const { number, text } of lines) {
    for (const [token] of text.matchAll(TOKEN)) {
      const step = path.at(-1);
      const startsItem = typeof step === 'number' && (before === '[' || before === ',');
      if (startsItem && path.length <= MAX_DEPTH) found.set(path.join('/'), number);
      if (token === '[' || token === '{') path.push(token === '[' ? 0 : '');
      else if (token === ']' || token === '}') path.pop();
      else if (token === ':') path[path.length - 1] = before.slice(1, -1);
      else if (token === ',' && typeof step === 'number') path[path.length - 1] = step + 1;
      before = token;
    }
  }
  return found;
}
