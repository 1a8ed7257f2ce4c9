import { cleanHits } from '../../src/merge/clean-hit.js';

/** The key by which the merge compares a hit's address. */
export const urlKey = (url: string) => cleanHits([{ url, title: '' }])[0].address.key;
