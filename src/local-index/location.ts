import { join } from 'node:path';

/** The index's file. This module is apart from the rest so that looking for an index does not load SQLite. */
export const indexFile = (dataDir: string): string => join(dataDir, 'index.sqlite');
