import { crc32, deflateSync } from 'node:zlib';

/** The colour, as `0xRRGGBB`, at a point. The centre is (0, 0), and the shorter side runs from -1 to 1. */
export type Scene = (x: number, y: number) => number;

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Eight bits a channel, RGB, and the only compression, filtering and order that every reader knows. */
const FORMAT = Buffer.from([8, 2, 0, 0, 0]);

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

export function drawPng(width: number, height: number, scene: Scene): Buffer {
  // Each row starts with the number of its filter, 0 for none.
  const rowLength = 1 + width * 3;
  const rows = Buffer.alloc(rowLength * height);
  const unit = Math.min(width, height) / 2;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      rows.writeUIntBE(scene((x - width / 2) / unit, (y - height / 2) / unit), y * rowLength + 1 + x * 3, 3);
    }
  }
  const header = chunk('IHDR', Buffer.concat([uint32(width), uint32(height), FORMAT]));
  return Buffer.concat([SIGNATURE, header, chunk('IDAT', deflateSync(rows)), chunk('IEND', Buffer.alloc(0))]);
}
