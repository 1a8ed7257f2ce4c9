/** How each format starts, read as Latin-1. SVG is not among them, since it can hold scripts and links. */
const SIGNATURES: [type: string, start: RegExp][] = [
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/png', /^\x89PNG\r\n/],
  ['image/gif', /^GIF8[79]a/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/avif', /^.{4}ftypavi[fs]/s],
];
const LONGEST_SIGNATURE = 12;

/** The media type of a raster picture, by its first bytes. What its server calls it counts for nothing. */
export function rasterType(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, LONGEST_SIGNATURE);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}
