import { existsSync, statSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readAhead } from '../../extract/pool.js';
import { openStore, type Store, upgradeStore } from '../../local-index/index.js';
import { InputError } from '../../model/input-error.js';
import { fileErrorCause } from '../../text/file-error.js';
import type { InputFile, OnUnreadable } from '../dedup/sources.js';
import { showProgress } from '../progress.js';
import { printable } from '../terminal.js';
import { inBatches } from './batches.js';
import { documentsAt, readDocument } from './files.js';

/** A file or folder that the operator named. Its absolute path is its name in the index. */
interface Root {
  site: string;
  isFolder: boolean;
}

function rootOf(path: string): Root {
  try {
    return { site: resolve(path), isFolder: statSync(path).isDirectory() };
  } catch (error) {
    const hint = /^https?:/i.test(path) ? '; `onefold crawl` indexes web sites' : '';
    throw new InputError('unreadable_file', `cannot read ${path}: ${fileErrorCause(error)}${hint}`);
  }
}

function addressOf(path: string, { site, isFolder }: Root, baseUrl: string | undefined): string {
  if (!baseUrl) return pathToFileURL(path).href;
  const names = isFolder ? relative(site, path).split(sep) : [basename(path)];
  return baseUrl + names.map(encodeURIComponent).join('/');
}

const sizeOf = ([, { path }]: [string, InputFile]): number => (existsSync(path) ? statSync(path).size : 0);

/** Returns how many files and folders could not be read. What the index holds of those stays. */
async function addRoot(store: Store, root: Root, baseUrl: string | undefined): Promise<number> {
  const progress = showProgress('files');
  const unreadable: string[] = [];
  const onUnreadable: OnUnreadable = (path, cause) => {
    unreadable.push(addressOf(path, root, baseUrl));
    progress.note(`cannot read ${path}: ${cause}`);
  };
  const sources = documentsAt(root.site, onUnreadable);
  const files = new Map(sources.map((source) => [addressOf(source.path, root, baseUrl), source]));

  // First, so that a file that has moved is not taken for a duplicate of its old self.
  const isGone = (url: string): boolean => !files.has(url) && !unreadable.some((start) => url.startsWith(start));
  const gone = [...store.urls(root.site)].filter(isGone);
  await inBatches(store, gone, (url) => store.remove(url));

  const outcomes = { new: 0, changed: 0, unchanged: 0, duplicate: 0, redirecting: 0 };
  let done = 0;
  const pages = readAhead(files, ([url, source]) => readDocument(source, url), sizeOf);
  await inBatches(
    store,
    pages,
    ([[url, { path }], read]) => {
      if (read.status === 'rejected') onUnreadable(path, fileErrorCause(read.reason));
      else if (read.value) outcomes[store.put(url, read.value, { site: root.site })]++;
      else {
        store.remove(url);
        outcomes.redirecting++;
      }
      progress.update(++done, `${files.size - done} to go`);
    },
    ([file]) => sizeOf(file),
  );
  progress.finish();

  const counts = { ...outcomes, removed: gone.length, failed: unreadable.length };
  const summary = Object.entries(counts).flatMap(([outcome, count]) => (count > 0 ? `${count} ${outcome}` : []));
  console.log(printable(`${root.site}: ${summary.join(', ') || 'no HTML, PDF, Markdown or text files'}`));
  return counts.failed;
}

export async function addPaths(dataDir: string, paths: string[], baseUrl: string | undefined): Promise<void> {
  const roots = paths.map(rootOf);
  if (baseUrl && roots.length > 1 && roots.some((root) => root.isFolder)) {
    throw new InputError('one_base_url', '--base-url is the address of one folder; add each folder by itself');
  }
  await upgradeStore(dataDir);
  const store = openStore(dataDir);
  try {
    for (const root of roots) if ((await addRoot(store, root, baseUrl)) > 0) process.exitCode = 1;
  } finally {
    store.close();
  }
}
