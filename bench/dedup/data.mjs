import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const BESIDE_CHECKOUT = fileURLToPath(new URL('../../../shared/', import.meta.url));

/** The folder of data that the command line names, or else the one at `usualPath` in the data beside the checkout. */
export function dataFolder(usualPath) {
  const named = process.argv.slice(2).find((word) => !word.startsWith('-'));
  return pathToFileURL(`${named ?? resolve(BESIDE_CHECKOUT, usualPath)}/`);
}
