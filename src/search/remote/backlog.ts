// Starting searches and reading the engines' answers is most of a server's work, and Node accepts one connection in each
// turn of the event loop. Done as it comes, a burst leaves new clients in the kernel's queue, where their deadline has
// not begun and nothing can refuse them. So one piece of work is done a turn, and none while clients are arriving.

/** Work that has waited this long goes ahead, or a steady stream of clients would starve it. */
const MAX_YIELD_MS = 100;

const waiting: { since: number; begin(): void }[] = [];
let isAccepting = false;

function beginNext(): void {
  if (!isAccepting || backlogMs() > MAX_YIELD_MS) waiting.shift()?.begin();
  isAccepting = false;
  if (waiting.length > 0) setImmediate(beginNext);
}

/** Resolves when it is the caller's turn to work. */
export function turnToWork(): Promise<void> {
  if (waiting.length === 0) setImmediate(beginNext);
  return new Promise((begin) => waiting.push({ since: performance.now(), begin }));
}

/** Call when a client has connected, since more may be behind it. */
export function yieldToClients(): void {
  isAccepting = true;
}

/** How long the oldest work in this process has waited. */
export const backlogMs = (): number => (waiting[0] ? performance.now() - waiting[0].since : 0);
