import { existsSync, statSync } from 'node:fs';
import { LOCAL_ENGINE } from '../config/engines.js';
import { failedReply, type Member, type Reply } from '../engines/member.js';
import { EVERY_RANGE, rangeStart } from '../engines/request.js';
import type { EngineQuery } from '../engines/types.js';
import type { Store } from '../local-index/index.js';
import { indexFile } from '../local-index/location.js';
import { failure } from '../model/failure.js';

const HITS_A_PAGE = 10;

/** The operator's own index as an engine, before the operator's settings are applied. */
export function localMember(dataDir: string): Member {
  const file = indexFile(dataDir);
  let open: { store: Store; inode: number } | undefined;

  function close(): void {
    open?.store.close();
    open = undefined;
  }

  /** The index can appear, or be replaced by another, while a server runs. */
  async function currentStore(): Promise<Store | undefined> {
    if (!existsSync(file)) return undefined;
    const { openStore } = await import('../local-index/index.js');
    const inode = statSync(file).ino;
    if (open?.inode !== inode) close();
    open ??= { store: openStore(dataDir), inode };
    return open.store;
  }

  async function ask(query: EngineQuery): Promise<Reply> {
    const store = await currentStore();
    if (!store) return { status: 'empty', hits: [], note: 'nothing_indexed' };
    const start = rangeStart(query);
    const hits = store
      .search({
        text: query.text,
        limit: HITS_A_PAGE,
        offset: (query.page - 1) * HITS_A_PAGE,
        since: start ? new Date(start * 1000).toISOString() : undefined,
      })
      .map(({ otherUrls, ...hit }) => hit);
    return { status: hits.length > 0 ? 'ok' : 'empty', hits };
  }

  return {
    name: LOCAL_ENGINE,
    label: 'Local index',
    categories: ['general'],
    supports: { paging: true, language: false, time: EVERY_RANGE, safeSearch: false },
    minIntervalMs: 0,
    weight: 1,
    holdsEachOnce: true,
    isDefault: () => existsSync(file),
    // Whoever searches sees the message, and the server's paths are none of their business.
    ask: (query) =>
      ask(query).catch(({ message }: Error) =>
        failedReply('error', failure('index_unreadable', { detail: message.replaceAll(file, 'the local index') })),
      ),
    close,
  };
}
