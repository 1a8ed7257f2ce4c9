import { statSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MainText } from '../../pages/types.js';
import { openStore, type Store } from '../../store/index.js';
import { fileErrorCause } from '../../text/file-error.js';
import { InputError } from '../../text/input-error.js';
import { showProgress } from '../progress.js';
import { printable } from '../terminal.js';
import { inBatches } from './batches.js';
import { documentsIn, readDocument } from './files.js';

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

/** Returns how many files and folders could not be read. What the index holds of those stays. */
async function addRoot(store: Store, root: Root, baseUrl: string | undefined): Promise<number> {
  const counts = { new: 0, changed: 0, unchanged: 0, duplicate: 0, removed: 0, failed: 0 };
  let report = console.error;
  const fail = (path: string, error: unknown): undefined => {
    counts.failed++;
    report(printable(`cannot read ${path}: ${fileErrorCause(error)}`));
  };
  const read = (path: string, url: string): MainText | undefined => {
    try {
      return readDocument(path, url);
    } catch (error) {
      return fail(path, error);
    }
  };

  const paths = root.isFolder ? documentsIn(root.site, fail) : [root.site];
  const files = new Map(paths.map((path) => [addressOf(path, root, baseUrl), path]));
  // First, so that a file that has moved is not taken for a duplicate of its old self.
  const gone = counts.failed > 0 ? [] : [...store.urls(root.site)].filter((url) => !files.has(url));
  await inBatches(store, gone, (url) => store.remove(url));
  counts.removed = gone.length;

  const progress = showProgress('files', files.size);
  report = progress.note;
  let done = 0;
  await inBatches(store, [...files], ([url, path]) => {
    const page = read(path, url);
    if (page) counts[store.put(url, page, { site: root.site })]++;
    progress.update(++done);
  });
  progress.finish();

  const summary = Object.entries(counts).flatMap(([outcome, count]) => (count > 0 ? `${count} ${outcome}` : []));
  console.log(printable(`${root.site}: ${summary.join(', ') || 'no HTML, Markdown or text files'}`));
  return counts.failed;
}

export async function addPaths(dataDir: string, paths: string[], baseUrl: string | undefined): Promise<void> {
  const roots = paths.map(rootOf);
  if (baseUrl && roots.length > 1 && roots.some((root) => root.isFolder)) {
    throw new InputError('one_base_url', '--base-url is the address of one folder; add each folder by itself');
  }
  const store = openStore(dataDir);
  try {
    for (const root of roots) if ((await addRoot(store, root, baseUrl)) > 0) process.exitCode = 1;
  } finally {
    store.close();
  }
}
