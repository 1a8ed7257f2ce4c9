import { expect, test } from 'vitest';
import { withServer } from '../../helpers/loopback.js';
import { withInstance } from './instance.js';

const PAGE = { url: 'https://tea.example/1', title: 'Green tea', content: 'A cup.' };
const SMALL = 'https://tea.example/small.jpg';

/** The first result where a SearXNG member sends this row. */
async function resultFor(category: string, row: object) {
  const upstream = await withServer((_, response) => response.end(JSON.stringify({ results: [{ ...PAGE, ...row }] })));
  const { search } = await withInstance({ engines: { searxng: { baseUrl: upstream.url } } });
  return (await search(`q=tea&engines=searxng&categories=${category}`)).results[0];
}

test('a picture has its address, a small one and its size', async () => {
  const row = { img_src: 'https://tea.example/1.jpg', thumbnail_src: SMALL, resolution: '800 x 600' };
  expect(await resultFor('images', row)).toMatchObject({
    ...PAGE,
    ...row,
    template: 'images.html',
    category: 'images',
  });
});

test.each([
  ['https://www.youtube.com/watch?v=AbCdEfGhI01', 'https://www.youtube-nocookie.com/embed/AbCdEfGhI01'],
  ['https://www.bilibili.com/video/BV1xx411c7mD', 'https://player.bilibili.com/player.html?bvid=BV1xx411c7mD'],
  ['https://vimeo.com/123', 'https://player.vimeo.com/video/123'],
  ['https://tea.example/film', undefined],
])('the video at %s has its length, its author and any player', async (url, player) => {
  const row = { url, thumbnail: SMALL, length: 299, author: 'Kettle' };
  const result = await resultFor('videos', row);
  expect(result).toMatchObject({ ...row, template: 'videos.html', category: 'videos' });
  expect(result.iframe_src).toBe(player);
});

test('news has its outlet, its picture where LibreChat looks, and its time in both forms', async () => {
  const row = { source: 'Tea Times', thumbnail: SMALL, publishedDate: '2024-05-06T09:30:00+02:00' };
  expect(await resultFor('news', row)).toMatchObject({
    source: 'Tea Times',
    img_src: SMALL,
    category: 'news',
    publishedDate: '2024-05-06T07:30:00+00:00',
    pubdate: '2024-05-06 07:30:00+0000',
  });
});
