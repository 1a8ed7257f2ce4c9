export const timeLeft = (deadline: number): number => Math.max(0, deadline - performance.now());

/** The promise's value, or `late` if the deadline comes first. */
export function byDeadline<T>(promise: Promise<T>, deadline: number, late: T): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, timeLeft(deadline), late);
    promise.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
