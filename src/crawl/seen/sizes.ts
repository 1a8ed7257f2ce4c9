const KIB = 1024;
const MIB = 1024 * KIB;

/** R: all the memory that the check may hold. It leaves two million keys to the cache; half a million made the benchmark slower. */
const MEMORY_BYTES = 24 * MIB;

/** f: with 64 buckets, one split serves a batch of 16 million URLs, so no bucket has to be split again. */
export const BUCKETS = 64;

/** w: the buffer of each open file. At this size a write costs its bytes rather than its system call. */
export const FILE_BUFFER_BYTES = 64 * KIB;

/** c: the size of a URL's key. */
export const KEY_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** r: the memory for sorting a bucket, which holds its keys twice. Its notes are read a block at a time. */
const SORTING_BYTES = 4 * MIB;
export const BUCKET_KEYS = SORTING_BYTES / (2 * KEY_BYTES);

/**
 * h = (R − f·w) / (c + O), from Ahmed's model of bucket sort behind a cache (equation 5.39), after r is set aside.
 * The model charges a cache for its overhead O on each key, so this one is a bare table, whose O is 0.
 */
export const CACHE_KEYS = (MEMORY_BYTES - SORTING_BYTES - BUCKETS * FILE_BUFFER_BYTES) / KEY_BYTES;
