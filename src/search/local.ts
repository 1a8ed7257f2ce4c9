import { LOCAL_ENGINE } from '../config/engines.js';
import type { Member } from './types.js';

/** The operator's own index as an engine, before the operator's settings are applied. */
export function localMember(_dataDir: string): Member {
  return {
    name: LOCAL_ENGINE,
    label: 'Local index',
    categories: ['general'],
    supports: { paging: true, language: false, time: [], safeSearch: false },
    minIntervalMs: 0,
    weight: 1,
    isDefault: () => false,
    ask: async () => ({ status: 'error', hits: [], message: 'nothing is indexed' }),
  };
}
