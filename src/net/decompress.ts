import zlib from 'node:zlib';

export const ACCEPT_ENCODING = 'gzip, deflate, br';

interface Codec {
  whole(packed: Buffer, options: zlib.ZlibOptions): Buffer;
  stream(options: zlib.ZlibOptions): zlib.Gunzip;
  /** The `finishFlush` that accepts input whose end is missing. */
  lenient: number;
}

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH, Z_DEFAULT_CHUNK } = zlib.constants;
const GZIP: Codec = { whole: zlib.gunzipSync, stream: zlib.createGunzip, lenient: Z_SYNC_FLUSH };
const DEFLATE: Codec = { whole: zlib.inflateSync, stream: zlib.createInflate, lenient: Z_SYNC_FLUSH };
const RAW_DEFLATE: Codec = { whole: zlib.inflateRawSync, stream: zlib.createInflateRaw, lenient: Z_SYNC_FLUSH };
const BROTLI: Codec = {
  whole: zlib.brotliDecompressSync,
  stream: zlib.createBrotliDecompress,
  lenient: BROTLI_OPERATION_FLUSH,
};

/** Some servers send `deflate` without zlib's header, whose first byte ends in 8. */
function codecOf(encoding: string | undefined, packed: Buffer): Codec | undefined {
  const name = encoding?.trim().toLowerCase();
  if (name === 'gzip' || name === 'x-gzip') return GZIP;
  if (name === 'deflate') return ((packed[0] ?? 0) & 0x0f) === 8 ? DEFLATE : RAW_DEFLATE;
  return name === 'br' ? BROTLI : undefined;
}

/** What does not shrink grows a little when it is packed. */
export const packedLimit = (maxBytes: number): number => Math.ceil(maxBytes * 1.01) + 1024;

/** gzip ends in the unpacked size. One buffer of that size spares copying the pieces together. */
function chunkSizeFor(codec: Codec, packed: Buffer, maxBytes: number): number {
  const stated = codec === GZIP && packed.length > 4 ? packed.readUInt32LE(packed.length - 4) : 0;
  return stated > 0 && stated <= maxBytes ? stated + zlib.constants.Z_MIN_CHUNK : Z_DEFAULT_CHUNK;
}

/**
 * The body, or nothing if it is longer than `maxBytes`. It is one call in this thread: a stream's trips to the thread
 * pool cost more than the unpacking, and the cap bounds the time.
 */
export function decompress(packed: Buffer, encoding: string | undefined, maxBytes: number): Buffer | undefined {
  const codec = packed.length > 0 && codecOf(encoding, packed);
  if (!codec) return packed.length > maxBytes ? undefined : packed;
  try {
    return codec.whole(packed, { maxOutputLength: maxBytes, chunkSize: chunkSizeFor(codec, packed, maxBytes) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

/** The first `maxBytes` of a body that is too long, and whose end may be missing. */
export async function decompressStart(packed: Buffer, encoding: string | undefined, maxBytes: number): Promise<Buffer> {
  const codec = codecOf(encoding, packed);
  if (!codec) return packed.subarray(0, maxBytes);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of codec.stream({ finishFlush: codec.lenient }).end(packed)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= maxBytes) break;
  }
  return Buffer.concat(chunks, Math.min(size, maxBytes));
}
