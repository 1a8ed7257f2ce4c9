import { randomBytes } from 'node:crypto';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/net/client.js';
import { withServer } from '../helpers/loopback.js';

async function fetchPacked(encoding: string, packed: Buffer, options = {}) {
  const { url } = await withServer((_, response) => response.setHeader('content-encoding', encoding).end(packed));
  const client = createClient();
  onTestFinished(client.close);
  return (await client.fetch({ url, timeoutMs: 60_000, maxBytes: 50_000, ...options })).body;
}

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['Deflate', deflateRawSync],
  ['br', brotliCompressSync],
])('%s that does not shrink is read up to the cap, cut on request, and refused when broken', async (name, pack) => {
  const noise = randomBytes(300_000);
  const fitting = noise.subarray(0, 50_000);
  expect((await fetchPacked(name, pack(fitting))).equals(fitting)).toBe(true);
  expect((await fetchPacked(name, pack(noise), { truncate: true })).equals(fitting)).toBe(true);
  await expect(fetchPacked(name, pack(noise))).rejects.toMatchObject({ kind: 'too-large' });
  await expect(fetchPacked(name, pack(fitting).subarray(0, 9000))).rejects.toMatchObject({ kind: 'broken' });
  expect(await fetchPacked(name, Buffer.alloc(0))).toHaveLength(0);
});

test('the cap holds where the size that gzip states at its end is that of a small last member', async () => {
  const packed = Buffer.concat([gzipSync(Buffer.alloc(5e6)), gzipSync('x')]);
  await expect(fetchPacked('gzip', packed)).rejects.toMatchObject({ kind: 'too-large' });
});
