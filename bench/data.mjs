// Other people's data is not in this repository, so a benchmark that needs some takes `--data=FOLDER`.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const FLAG = '--data=';

/** The address of `part` of the data, such as `pages`, where the flag is given. */
export function dataFolder(part) {
  const data = process.argv.find((word) => word.startsWith(FLAG))?.slice(FLAG.length);
  return data && pathToFileURL(`${resolve(data, part)}/`);
}
