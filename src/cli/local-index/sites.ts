import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { openStore, type SiteSummary, upgradeStore } from '../../local-index/index.js';
import { indexFile } from '../../local-index/location.js';
import { InputError } from '../../model/input-error.js';
import { jsonLine, printable, table } from '../terminal.js';
import { inBatches } from './batches.js';

/** Looking must not create an index. */
async function sitesIn(dataDir: string): Promise<SiteSummary[]> {
  if (!existsSync(indexFile(dataDir))) return [];
  await upgradeStore(dataDir);
  const store = openStore(dataDir);
  try {
    return store.sites();
  } finally {
    store.close();
  }
}

const printableJson = (sites: SiteSummary[]): string =>
  sites.length > 0 ? `[\n  ${sites.map(jsonLine).join(',\n  ')}\n]` : '[]';

export async function listSites(dataDir: string, asJson: boolean): Promise<void> {
  const sites = await sitesIn(dataDir);
  const rows = sites.map(({ site, pages, duplicates, updated }) => [site, `${pages}`, `${duplicates}`, updated]);
  if (asJson) console.log(printableJson(sites));
  else if (rows.length > 0) console.log(table([['SITE', 'PAGES', 'DUPLICATES', 'UPDATED'], ...rows]));
  else console.error(`Nothing is indexed in ${printable(dataDir)}. Use \`onefold crawl\` or \`onefold index add\`.`);
}

/** A site can also be named by its home page's address, and a folder by any path to it. */
function siteNamed(name: string, sites: SiteSummary[]): string {
  const url = URL.parse(name);
  const spellings = [name, name.toLowerCase(), resolve(name), url?.pathname === '/' && url.host];
  const site = spellings.find((spelling) => sites.some((known) => known.site === spelling));
  if (site) return site;
  throw new InputError('unknown_site', `no indexed site is named "${name}"; \`onefold index list\` shows their names`);
}

export async function removeSites(dataDir: string, names: string[]): Promise<void> {
  const known = await sitesIn(dataDir);
  const sites = new Set(names.map((name) => siteNamed(name, known)));
  const store = openStore(dataDir);
  try {
    for (const site of sites) {
      const urls = [...store.urls(site)];
      await inBatches(store, urls, (url) => store.remove(url));
      console.log(`${printable(site)}: ${urls.length} removed`);
    }
  } finally {
    store.close();
  }
}
