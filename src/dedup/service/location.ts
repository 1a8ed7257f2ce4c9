import { resolve } from 'node:path';

export const collectionFile = (dataDir: string, name: string): string => resolve(dataDir, 'dedup', `${name}.db`);
