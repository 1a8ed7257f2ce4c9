import { expect, test } from 'vitest';
import { withOnefold } from '../../helpers/onefold.js';

const APP = 'https://app.example';
const FOR_TOOLS = ['api/search?q=', 'api/openapi.json', 'search?q=tea&format=json', 'config', 'autocompleter?q=!s'];

async function allowed(url, origin = APP) {
  return (await fetch(url, { headers: { origin } })).headers.get('access-control-allow-origin');
}

test('no origin is allowed by default', async () => {
  const { url } = await withOnefold();
  for (const path of FOR_TOOLS) expect(await allowed(url + path), path).toBeNull();
});

test('a listed origin may read the routes for tools, errors included, but not the pages', async () => {
  const { url } = await withOnefold({ server: { corsOrigins: [APP] } });
  for (const path of FOR_TOOLS) {
    expect(await allowed(url + path), path).toBe(APP);
    expect(await allowed(url + path, `${APP}.other.example`), path).toBeNull();
  }
  expect(await allowed(`${url}search?q=tea&category=sample`)).toBeNull();
});

test('* allows every origin', async () => {
  const { url } = await withOnefold({ server: { corsOrigins: ['*'] } });
  expect(await allowed(`${url}config`)).toBe('*');
});

test.each(['api/merge', 'search'])('a preflight of %s needs no key', async (path) => {
  const { url } = await withOnefold({ server: { corsOrigins: [APP], apiKeys: ['a-long-enough-key'] } });
  const { status, headers } = await fetch(url + path, {
    method: 'OPTIONS',
    headers: { origin: APP, 'access-control-request-method': 'POST', 'access-control-request-headers': 'x-api-key' },
  });
  expect([status, headers.get('access-control-allow-origin'), headers.get('access-control-allow-headers')]).toEqual([
    204,
    APP,
    'x-api-key',
  ]);
});
