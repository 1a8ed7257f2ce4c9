import { inputName } from '../files/input.js';
import type { Report } from '../lists/json-values.js';
import { printable } from './terminal.js';

/** A file of another kind would else be quoted line by line. */
const MAX_FAULTS_SHOWN = 50;

/** Names the bad lines of a file on standard error, and counts those that cost something. */
export function faultLog(path: string): { report: Report; count(): number } {
  const counts = { lost: 0, kept: 0 };
  return {
    report(line, cause, kept) {
      if (++counts[kept ?? 'lost'] <= MAX_FAULTS_SHOWN)
        console.error(`onefold: ${printable(`${inputName(path)}, line ${line}: ${cause}`)}`);
    },
    count: () => counts.lost,
  };
}
