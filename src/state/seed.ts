import { createHmac, randomBytes } from 'node:crypto';

const VARIABLE = '_ONEFOLD_SEED';
const newSeed = (): string => randomBytes(32).toString('base64url');
let forWorkers: string | undefined;

/** The environment that lets a server's workers agree on secrets where they can share neither a file nor Redis. */
export function seedForWorkers(): Record<string, string> {
  forWorkers ??= newSeed();
  return { [VARIABLE]: forWorkers };
}

/** Makes the value that a secret gets if it has none yet. One secret tells nothing of another. */
export function secretMaker(): (name: string) => string {
  const seed = process.env[VARIABLE] ?? newSeed();
  return (name) => createHmac('sha256', seed).update(name).digest('hex').slice(0, 32);
}
