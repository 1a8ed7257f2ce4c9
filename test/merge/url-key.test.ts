import { describe, expect, it } from 'vitest';
import { urlKey } from './key-of.js';

describe('urlKey', () => {
  it.each([
    ['https://www.dive.example/masks', 'HTTP://Dive.Example.:80/masks/'],
    ['https://m.dive.example/masks', 'https://www2.dive.example:443//masks'],
    ['https://en.m.dive.example/masks', 'https://en.dive.example/masks'],
    ['https://dive.example/masks/index.html', 'https://dive.example/masks/Default.aspx'],
    ['https://dive.example/a/../masks', '//dive.example/masks'],
    ["https://dive.example/Boyle's_law_(gas)", 'https://dive.example/Boyle%27s_law_%28gas%29'],
    ['https://dive.example/潜', 'https://dive.example/%e6%bd%9c'],
    ['https://dive.example/C++/100%', 'https://dive.example/C%2b%2B/100%25'],
    ['https://bücher.example/', 'https://xn--bcher-kva.example'],
    ['https://dive.example/?b=2&a=cold+water', 'https://dive.example/?a=cold%20water&amp;b=2&'],
    ['https://dive.example/masks?utm_source=x&fbclid=1&srsltid=2', 'https://dive.example/masks?'],
    ['https://dive.example/masks;jsessionid=9F#fit', 'https://dive.example/masks#:~:text=a/b'],
    ['https://dive.example/how-masks-fit/amp/', 'https://amp.dive.example/how-masks-fit?amp=1'],
    ['https://dive.example/amp/news/482.amp.html', 'https://dive.example/news/482.html'],
    [
      'https://www.google.com/amp/s/dive.example/masks',
      'https://dive-example.cdn.ampproject.org/c/s/dive.example/masks',
    ],
    ['https://duckduckgo.com/l/?uddg=https%3A%2F%2Fdive.example%2Fmasks', ' https://dive.example/masks '],
  ])('is one for %s and %s', (a, b) => {
    expect(urlKey(a)).toBe(urlKey(b));
  });

  it.each([
    ['https://dive.example/a%2Fb', 'https://dive.example/a/b'],
    ['https://dive.example/?q=a%26b=c', 'https://dive.example/?q=a&b=c'],
    ['https://dive.example/?q=c%2B', 'https://dive.example/?q=c+'],
    ['https://dive.example/?stop=a&stop=b', 'https://dive.example/?stop=b&stop=a'],
    ['https://dive.example/?autumn_id=1', 'https://dive.example/?autumn_id=2'],
    ['https://dive.example/?ref=main', 'https://dive.example/?ref=next'],
    ['https://dive.example/#/masks', 'https://dive.example/#/fins'],
    ['https://dive.example/#!masks', 'https://dive.example/'],
    ['https://dive.example/Masks', 'https://dive.example/masks'],
    ['https://dive.example:8080/', 'https://dive.example/'],
    ['https://shop.example/guitar/amp', 'https://shop.example/guitar'],
    ['https://m.github.io/', 'https://amp.github.io/'],
    ['https://mobile.de/', 'https://m.de/'],
    ['/link?url=a', '/link?url=b'],
  ])('differs for %s and %s', (a, b) => {
    expect(urlKey(a)).not.toBe(urlKey(b));
  });

  it.each(['/link?url=a', 'not a url', 'mailto:desk@dive.example', 'http://'])('keeps %s as it is', (url) => {
    expect(urlKey(url)).toBe(url);
  });
});
