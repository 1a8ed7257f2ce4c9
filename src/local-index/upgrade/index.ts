import { setImmediate as nextTurn } from 'node:timers/promises';
import { Database } from '../database.js';
import { FORMAT } from '../schema.js';
import { needsUpgrade, upgradeSome } from './from-format-1.js';

const REPORT_GAP_MS = 2000;

/** Brings an older index to the current format, and pauses after each transaction. Progress goes to standard error. */
export function* upgradeSteps(db: Database): Generator<void> {
  if (!needsUpgrade(db)) return;
  console.error(`onefold: upgrading the local index to format ${FORMAT}; if it is stopped, it goes on the next time`);
  let reportedAt = Number.NEGATIVE_INFINITY;
  for (let progress = upgradeSome(db); progress; progress = upgradeSome(db)) {
    if (performance.now() - reportedAt >= REPORT_GAP_MS) {
      console.error(`onefold: upgraded ${progress.done}/${progress.total} pages`);
      reportedAt = performance.now();
    }
    yield;
  }
  console.error('onefold: the local index is upgraded');
}

/** Takes the steps a turn of the event loop apart, since libsql frees memory only between turns. */
export async function upgradeFile(file: string, shouldStop = () => false): Promise<void> {
  const db = new Database(file);
  try {
    for (const _ of upgradeSteps(db)) {
      await nextTurn();
      if (shouldStop()) break;
    }
  } finally {
    db.close();
  }
}
