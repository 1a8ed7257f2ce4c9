import { existsSync, statSync } from 'node:fs';
import { LOCAL_ENGINE } from '../config/engines.js';
import { failedReply, type Member, type Reply } from '../engines/member.js';
import { EVERY_RANGE, rangeStart } from '../engines/request.js';
import type { EngineQuery } from '../engines/types.js';
import { indexFile } from '../local-index/location.js';
import type { Reader } from '../local-index/reader.js';
import { failure } from '../model/failure.js';

const HITS_A_PAGE = 10;

/** The operator's own index as an engine, before the operator's settings are applied. */
export function localMember(dataDir: string): Member {
  const file = indexFile(dataDir);
  let open: { reader: Reader; inode: number } | undefined;

  async function close(): Promise<void> {
    const closing = open?.reader.close();
    open = undefined;
    await closing;
  }

  /** The index can appear, or be replaced by another, while a server runs. */
  async function currentReader(): Promise<Reader | undefined> {
    if (!existsSync(file)) return undefined;
    const { Reader } = await import('../local-index/reader.js');
    const inode = statSync(file).ino;
    if (open && open.inode !== inode) await close();
    open ??= { reader: new Reader(file), inode };
    return open.reader;
  }

  async function ask(query: EngineQuery, deadline: number): Promise<Reply> {
    const reader = await currentReader();
    if (!reader) return { status: 'empty', hits: [], note: 'nothing_indexed' };
    const start = rangeStart(query);
    const found = await reader.search(
      {
        text: query.text,
        limit: HITS_A_PAGE,
        offset: (query.page - 1) * HITS_A_PAGE,
        since: start ? new Date(start * 1000).toISOString() : undefined,
        // Beside the web, a partial match would rank with other engines' full ones.
        partial: query.alone,
      },
      deadline,
    );
    const hits = found.map(({ otherUrls, ...hit }) => hit);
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
    oneSite: true,
    isDefault: () => existsSync(file),
    // Whoever searches sees the message, and the server's paths are none of their business.
    ask: (query, deadline) =>
      ask(query, deadline).catch(({ message }: Error) =>
        failedReply('error', failure('index_unreadable', { detail: message.replaceAll(file, 'the local index') })),
      ),
    close,
  };
}
