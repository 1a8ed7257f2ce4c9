import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const BESIDE_CHECKOUT = fileURLToPath(new URL('../../../shared/', import.meta.url));
const FLAG = '--data=';

/** The folder that the command line names, or else `usualPath` in `--data=FOLDER` or in the data beside the checkout. */
export function dataFolder(usualPath) {
  const words = process.argv.slice(2);
  const named = words.find((word) => !word.startsWith('-'));
  const data = words.find((word) => word.startsWith(FLAG))?.slice(FLAG.length) ?? BESIDE_CHECKOUT;
  return pathToFileURL(`${named ?? resolve(data, usualPath)}/`);
}
