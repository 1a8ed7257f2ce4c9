// Reading the engines' answers is most of a search's work. Done as they arrive, a burst holds up the whole process,
// and new clients queue in the kernel where nothing can see or refuse them. So one is read per turn of the event loop.

const waiting: { since: number; begin(): void }[] = [];

function beginNext(): void {
  waiting.shift()?.begin();
  if (waiting.length > 0) setImmediate(beginNext);
}

/** Resolves when it is the caller's turn to read an answer. */
export function turnToRead(): Promise<void> {
  if (waiting.length === 0) setImmediate(beginNext);
  return new Promise((begin) => waiting.push({ since: performance.now(), begin }));
}

/** How long the oldest unread answer in this process has waited. */
export const backlogMs = (): number => (waiting[0] ? performance.now() - waiting[0].since : 0);
