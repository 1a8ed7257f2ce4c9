import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the measuring data, which lies beside the checkout and is not part of it. */
export const sharedPath = (name = '') => fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));

/** Whether that data is there. Says what is skipped where it is not: `describe.skipIf(!hasShared('lists'))`. */
export function hasShared(name: string) {
  const found = existsSync(sharedPath(name));
  if (!found) console.warn(`Skipping the tests that read ../shared/${name}: it is not there.`);
  return found;
}
