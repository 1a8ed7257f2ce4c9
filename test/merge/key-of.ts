import { readEntries } from '../../src/merge/entry.js';

/** The key by which the merge compares a hit's address. */
export const urlKey = (url: string) => readEntries([{ url, title: '' }])[0].address.key;
