// Runs in the pool of threads: reading a page takes tens of milliseconds, for which no other search should wait.
import { fingerprintPage } from '../../dedup/fingerprint.js';
import { wholeText } from '../../dedup/page-tokens.js';
import { isNotice } from '../../dedup/stand-in.js';
import { extractMainText } from '../../extract/main-text.js';
import { readPlainText } from '../../extract/plain-text.js';
import { decodeText } from '../../text/decode.js';
import { type Download, type Reading, wordHashes } from './reading.js';

export function read({ url, contentType, body }: Download): Reading {
  const isPlain = /^text\/plain/i.test(contentType ?? '');
  const page = isPlain ? readPlainText(decodeText(body, contentType)) : extractMainText(body, { url, contentType });
  return {
    url,
    title: page.title,
    canonical: page.canonical,
    fingerprint: fingerprintPage(page),
    isNotice: isNotice(page),
    words: wordHashes(wholeText(page)),
  };
}
