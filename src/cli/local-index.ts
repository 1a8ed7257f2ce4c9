import { type Command, InvalidArgumentError } from 'commander';
import { loadConfig } from '../config/load.js';
import { webUrl } from '../config/values.js';
import { configOption } from './options.js';

function baseUrl(value: string): string {
  if (!webUrl.safeParse(value).success) throw new InvalidArgumentError('It must start with http:// or https://.');
  const { origin, pathname } = new URL(value);
  return origin + pathname.replace(/\/?$/, '/');
}

export function register(program: Command): void {
  const index = program
    .command('index')
    .description('add files to the local index, list what is indexed, or remove a site')
    .addOption(configOption())
    .configureHelp({ showGlobalOptions: true });
  const dataDir = (): string => loadConfig(index.opts<{ config?: string }>().config).dataDir;

  index
    .command('add', { isDefault: true })
    .description('index HTML, PDF, Markdown and text files; a folder that is added again is brought up to date')
    .argument('<path...>', 'files and folders')
    .option('--base-url <url>', 'the address at which the folder is published, for results to link to', baseUrl)
    .action(async (paths: string[], options: { baseUrl?: string }) => {
      const { addPaths } = await import('./local-index/add.js');
      await addPaths(dataDir(), paths, options.baseUrl);
    });
  index
    .command('list')
    .description('list the indexed sites and folders')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => {
      const { listSites } = await import('./local-index/sites.js');
      await listSites(dataDir(), options.json ?? false);
    });
  index
    .command('remove')
    .description('remove sites or folders from the index; no file of yours is touched')
    .argument('<site...>', 'as `onefold index list` names them')
    .action(async (sites: string[]) => {
      const { removeSites } = await import('./local-index/sites.js');
      await removeSites(dataDir(), sites);
    });
}
