import { hit, withEngine, withOnefold } from '../../helpers/onefold.js';

/** Onefold over the general engines `one` and `two` and the code engine `forge`, each with a hit of its own name. */
export async function withInstance({ engines = {}, ...settings } = {}) {
  const [one, two, forge] = await Promise.all([
    withEngine([hit('one'), hit('both')]),
    withEngine([hit('two'), { ...hit('both'), url: 'http://www.both.example/' }]),
    withEngine([hit('forge')], { categories: ['code'] }),
  ]);
  const { url } = await withOnefold({
    search: { deadlineMs: 60_000 },
    ...settings,
    engines: { one: one.settings, two: two.settings, forge: forge.settings, ...engines },
  });
  const get = (path, init = {}) => fetch(url + path, { redirect: 'manual', ...init });
  const search = async (parameters, init?) => (await get(`search?format=json&${parameters}`, init)).json();
  const asked = async (parameters) =>
    [...new Set((await search(parameters)).results.flatMap(({ engines: names }) => names))].sort().join();
  return { url, one, get, search, asked };
}
