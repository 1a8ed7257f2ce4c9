// Fills a collection's file directly, since ten million requests would take hours. Every row is a real article's
// sketch with what is its own drawn anew and what articles have in common kept, so that tables are crowded as real
// ones are. The trees come out packed: smaller than grown ones, and with a page to split for each key that is added.
import { candidateKeys } from '../../dist/dedup/fingerprint.js';
import { openFile } from '../../dist/dedup/service/file.js';
import { sketchPassages } from '../../dist/dedup/service/passages.js';
import { sketchSimhash } from '../../dist/dedup/service/simhash.js';
import { SIMHASH_BYTES } from '../../dist/dedup/service/simhash-tables.js';
import { mix32 } from '../../dist/text/hash.js';

const BATCH = 5000;
const KEYS_A_ROW = 32;
/** Where a fingerprint's list starts, and the byte that says how many of its entries come before the shingles. */
const [LIST_AT, MENTIONS_AT, CEILING_AT, BODY_AT] = [27, 2, 7, 11];

let draws = 0;
const random = () => mix32(++draws) / 2 ** 32;
const pick = (items) => items[Math.floor(random() * items.length)];

/** A shingle that two of the articles have is a common phrase, and stays. */
function passagesLike(articles) {
  const real = articles.flatMap((page) => sketchPassages(page)?.bytes ?? []).map((bytes) => Buffer.from(bytes));
  const placesOf = (bytes) => {
    const first = LIST_AT + 4 * bytes[MENTIONS_AT];
    return Array.from({ length: (bytes.length - first) / 4 }, (_, nth) => first + 4 * nth);
  };
  const counts = new Map();
  for (const bytes of real) {
    for (const hash of placesOf(bytes).map((at) => bytes.readUInt32LE(at)))
      counts.set(hash, (counts.get(hash) ?? 0) + 1);
  }
  const models = real.map((bytes) => [bytes, placesOf(bytes).filter((at) => counts.get(bytes.readUInt32LE(at)) === 1)]);
  return () => {
    const [model, own] = pick(models);
    const bytes = Buffer.from(model);
    const ceiling = bytes.readUInt32LE(CEILING_AT);
    for (const at of own) bytes.writeUInt32LE(Math.floor(random() * ceiling), at);
    bytes.writeUInt32LE(mix32(++draws), BODY_AT);
    return bytes;
  };
}

/** Each byte of the simhash is from another real one, which keeps the bias that common words give to the bits. */
function simhashesLike(articles) {
  const real = articles.flatMap((page) => sketchSimhash(page)?.bytes ?? []);
  return () => {
    const bytes = Buffer.from(pick(real));
    for (let at = 0; at < SIMHASH_BYTES; at++) bytes[at] = pick(real)[at];
    const shift = mix32(++draws);
    for (let at = SIMHASH_BYTES; at < bytes.length; at++) bytes[at] ^= shift >>> (at % 24);
    return bytes;
  };
}

/** `keys` are sorted, each a band key above a row's number, so that SQLite only appends. */
function insertKeys(db, keys) {
  for (let from = 0; from < keys.length; from += 100_000) {
    const list = `[${keys.subarray(from, from + 100_000).join()}]`;
    db.run('INSERT OR IGNORE INTO keys SELECT value >> 32, value & 0xffffffff FROM json_each(?)', list);
  }
}

export function fill(file, method, size, articles) {
  const db = openFile(file, method);
  const next = (method === 'simhash' ? simhashesLike : passagesLike)(articles);
  const keys = new BigInt64Array(method === 'simhash' ? 0 : KEYS_A_ROW * size);
  let keyCount = 0;
  const indexes = db.all("SELECT name, sql FROM sqlite_schema WHERE type = 'index' AND sql NOT NULL");
  db.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -500000');
  for (const { name } of indexes) db.exec(`DROP INDEX ${name}`);
  for (let done = 0; done < size; done += BATCH) {
    const sketches = Array.from({ length: Math.min(BATCH, size - done) }, next);
    db.run(
      `INSERT INTO documents (id, id_is_number, digest, sketch)
       SELECT 'https://news.example/articles/' || hex(randomblob(10)), 0, randomblob(8), unhex(value) FROM json_each(?)`,
      JSON.stringify(sketches.map((bytes) => bytes.toString('hex'))),
    );
    if (method === 'simhash') continue;
    for (const [at, bytes] of sketches.entries()) {
      for (const key of candidateKeys(bytes)) keys[keyCount++] = (BigInt(key) << 32n) | BigInt(done + at + 1);
    }
  }
  insertKeys(db, keys.subarray(0, keyCount).sort());
  for (const { sql } of indexes) db.exec(sql);
  db.exec('PRAGMA journal_mode = WAL');
  db.close();
}
