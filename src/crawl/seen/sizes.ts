const KIB = 1024;
const MIB = 1024 * KIB;

/** R: all the memory that the check may hold. A quarter of the 256 MB target leaves the rest to Node itself. */
const MEMORY_BYTES = 64 * MIB;

/** f: with 64 buckets, one split serves a batch of ten million URLs, so no bucket has to be split again. */
export const BUCKETS = 64;

/** w: the buffer of each open file. At this size a write costs its bytes rather than its system call. */
export const FILE_BUFFER_BYTES = 64 * KIB;

/** r: the largest bucket, which is read whole to be sorted. */
export const BUCKET_BYTES = 16 * MIB;

/** c: the size of a URL's key. */
export const KEY_BYTES = Float64Array.BYTES_PER_ELEMENT;

/**
 * h = (R − f·w) / (c + O), from Ahmed's model of bucket sort behind a cache (equation 5.39), after r is set aside.
 * The model charges a cache for its overhead O on each key, so this one is a bare table, whose O is 0.
 */
export const CACHE_KEYS = (MEMORY_BYTES - BUCKET_BYTES - BUCKETS * FILE_BUFFER_BYTES) / KEY_BYTES;
