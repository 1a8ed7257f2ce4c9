import type { EngineHit } from '../types.js';
import { drawPng, type Scene } from './png.js';

function mix(from: number, to: number, share: number): number {
  const part = Math.min(1, Math.max(0, share));
  const channel = (shift: number) => Math.round(((from >> shift) & 255) * (1 - part) + ((to >> shift) & 255) * part);
  return (channel(16) << 16) | (channel(8) << 8) | channel(0);
}

/** A little more than a pixel, over which an edge fades. */
const EDGE = 0.008;
/** Paints a shape, given the point's distance from its outline, which is negative inside. */
const paint = (ground: number, colour: number, distance: number): number => mix(colour, ground, distance / EDGE);

const cup =
  (table: number, tea: number): Scene =>
  (x, y) => {
    const radius = Math.hypot(x, y);
    const saucer = paint(mix(table, 0, (y + 1) / 8), 0xe6e1d6, radius - 0.82);
    const handle = paint(saucer, 0xffffff, Math.hypot(Math.max(0, Math.abs(x - 0.6) - 0.12), y) - 0.08);
    return paint(paint(handle, 0xffffff, radius - 0.58), mix(tea, 0x203000, radius / 2), radius - 0.5);
  };

const terraces =
  (sky: number, near: number): Scene =>
  (x, y) => {
    let colour = paint(mix(sky, 0xfff6e0, y + 1), 0xfffbea, Math.hypot(x - 0.5, y + 0.6) - 0.15);
    for (let row = 0; row < 6; row++) {
      const ridge = row * 0.24 - 0.3 + 0.11 * Math.sin(x * 2 + row * 1.3);
      colour = paint(colour, mix(0xc3dcae, near, row / 5), ridge - y);
    }
    return colour;
  };

const leaf: Scene = (x, y) => {
  const across = x + 0.12 * y * y;
  const blade = paint(0xf3efe2, mix(0x7dbb4f, 0x2e6b2f, 0.5 + across), Math.hypot(Math.abs(across) + 1, y) - 1.5);
  return paint(blade, 0xcfe6a8, Math.max(Math.abs(across) - 0.008, Math.abs(y - 0.15) - 1.15));
};

const eclipse =
  (sky: number, moonOffset: number): Scene =>
  (x, y) => {
    const radius = Math.hypot(x, y);
    const sun = paint(mix(sky, 0xffe9b0, Math.exp((0.45 - radius) * 7) * 0.8), 0xfff4d0, radius - 0.45);
    return paint(sun, 0x0b0d18, Math.hypot(x - moonOffset, y + moonOffset / 2) - 0.44);
  };

const PICTURES = {
  'green-cup': [640, 480, cup(0x9a7350, 0xb9c95a)],
  matcha: [480, 480, cup(0x39434d, 0x6fae3a)],
  terraces: [720, 400, terraces(0x8fc1e8, 0x1f5c2e)],
  frost: [640, 420, terraces(0xb9b4dc, 0x6f9c9a)],
  leaf: [400, 600, leaf],
  totality: [640, 480, eclipse(0x0b1030, 0)],
  crescent: [480, 600, eclipse(0x3a2a4d, 0.2)],
  'diamond-ring': [720, 400, eclipse(0x10243f, 0.04)],
} satisfies Record<string, [width: number, height: number, scene: Scene]>;

export type PictureName = keyof typeof PICTURES;

export const pictureAddress = (name: PictureName): string => `https://pictures.onefold.example/${name}.png`;

const drawn = new Map<PictureName, Buffer>();

/** The PNG at an address of the sample collection. Nothing for any other address. */
export function samplePicture(address: string): Buffer | undefined {
  const name = (Object.keys(PICTURES) as PictureName[]).find((one) => pictureAddress(one) === address);
  if (!name) return undefined;
  const [width, height, scene] = PICTURES[name];
  if (!drawn.has(name)) drawn.set(name, drawPng(width, height, scene));
  return drawn.get(name);
}

function picture(name: PictureName, page: string, title: string): EngineHit {
  const [width, height] = PICTURES[name];
  const url = pictureAddress(name);
  return { url: `https://${page}`, title, snippet: '', image: { url, width, height }, thumbnail: url };
}

/** For each subject, one picture is on two pages and one page has two pictures. */
export const sampleImages: readonly EngineHit[] = [
  picture('green-cup', 'leafandkettle.example/guides/brew-green-tea/', 'A cup of green tea from above'),
  picture('terraces', 'slowroads.example/lanmere', 'Green tea terraces in the Lanmere valley'),
  picture('leaf', 'leafandkettle.example/guides/brew-green-tea/', 'A fresh green tea leaf'),
  picture('green-cup', 'pinnedpictures.example/pin/5521', 'Green tea on a wooden table'),
  picture('matcha', 'whiskandbowl.example/matcha', 'Matcha, a powdered green tea'),
  picture('frost', 'harbourwire.example/pictures/frost', 'Frost on the green tea gardens at dawn'),
  picture('totality', 'nightledger.example/gallery', 'The corona in a total solar eclipse'),
  picture('crescent', 'nightledger.example/gallery', 'A partial solar eclipse at dusk'),
  picture('diamond-ring', 'coastobservatory.example/eclipse', 'The last light before a solar eclipse is total'),
  picture('totality', 'pinnedpictures.example/pin/8107', 'Solar eclipse wallpaper'),
  picture('green-cup', 'chashi.example/paofa', '一杯刚泡好的绿茶'),
  picture('leaf', 'chashi.example/paofa', '绿茶的鲜叶'),
  picture('terraces', 'shanxing.example/chayuan', '清晨的绿茶梯田'),
  picture('matcha', 'chadian.example/mocha', '抹茶：磨成粉的绿茶'),
  picture('terraces', 'tuji.example/p/3306', '绿茶茶园风景壁纸'),
];
