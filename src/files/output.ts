// An output is written under a hidden name beside its place, and gets its own name only when it is whole.
import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const draftIn = (folder: string): string => join(folder, `.onefold-${randomBytes(6).toString('hex')}.partial`);
const DRAFT_NAME = /^\.onefold-[\da-f]{12}\.partial$/;

/** A draft that a killed run left behind must not block the next one. */
export const holdsOnlyDrafts = (folder: string): boolean => readdirSync(folder).every((name) => DRAFT_NAME.test(name));

const discard = (draft: string): void => rmSync(draft, { recursive: true, force: true, maxRetries: 3 });

/** Leaves no draft behind, whether `work` ends, fails or is interrupted. */
async function withDraft(draft: string, name: string, work: () => Promise<void>): Promise<void> {
  const onExit = () => discard(draft);
  function release(): void {
    process.off('exit', onExit);
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
  }
  function onSignal(signal: NodeJS.Signals): void {
    discard(draft);
    console.error(`onefold: interrupted; ${name} was not written`);
    release();
    process.kill(process.pid, signal);
  }
  process.on('exit', onExit);
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  try {
    await work();
  } finally {
    discard(draft);
    release();
  }
}

/** `fill` writes a file at the path that it is given. A file that has taken the name meanwhile is left alone. */
export function createFile(path: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const draft = draftIn(dirname(path));
  return withDraft(draft, path, async () => {
    await fill(draft);
    try {
      // Unlike a rename, a link never replaces.
      linkSync(draft, path);
    } catch (error) {
      if (existsSync(path)) throw error;
      // FAT and many network drives have no links.
      renameSync(draft, path);
    }
  });
}

/** `fill` fills the folder that it is given. `path` may be an empty folder. */
export function createFolder(path: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const there = statSync(path, { throwIfNoEntry: false });
  // A mounted volume, the working folder and one with an old draft are not replaced, but get their entries one by one.
  const mustStay =
    there &&
    (there.dev !== statSync(`${path}/..`).dev ||
      realpathSync(path) === realpathSync('.') ||
      readdirSync(path).length > 0);
  const draft = draftIn(mustStay ? path : dirname(path));
  return withDraft(draft, path, async () => {
    mkdirSync(draft);
    if (there) chmodSync(draft, there.mode);
    await fill(draft);
    if (!mustStay) return renameSync(draft, path);
    if (!holdsOnlyDrafts(path)) throw new Error('it is no longer empty');
    for (const name of readdirSync(draft)) renameSync(join(draft, name), join(path, name));
  });
}

/** The file holds either all that it held or all of `text`. A device or a pipe is simply written to. */
export function replaceFile(path: string, text: string): void {
  const there = statSync(path, { throwIfNoEntry: false });
  const target = there?.isFile() ? realpathSync(path) : path;
  if (there && !there.isFile()) {
    writeFileSync(target, text);
    return;
  }
  const draft = draftIn(dirname(target));
  try {
    writeFileSync(draft, text, { flag: 'wx', mode: there?.mode, flush: true });
    renameSync(draft, target);
  } finally {
    discard(draft);
  }
}
