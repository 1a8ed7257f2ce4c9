import { inputName } from '../files/input.js';
import type { Report } from '../lists/json-values.js';
import { printable } from './terminal.js';

/** A file of another kind would else be quoted line by line. */
const MAX_FAULTS_SHOWN = 50;

/** Names the bad lines of a file on standard error, and counts them. */
export function faultLog(path: string): { report: Report; count(): number } {
  let faults = 0;
  return {
    report(line, cause) {
      if (++faults <= MAX_FAULTS_SHOWN)
        console.error(`onefold: ${printable(`${inputName(path)}, line ${line}: ${cause}`)}`);
    },
    count: () => faults,
  };
}
