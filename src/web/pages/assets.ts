import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express, { Router } from 'express';

const FOLDER = fileURLToPath(new URL('../../../static', import.meta.url));

let version: string | undefined;

function hashOfFolder(): string {
  const hash = createHash('sha256');
  for (const name of readdirSync(FOLDER).sort()) hash.update(readFileSync(join(FOLDER, name)));
  return hash.digest('hex').slice(0, 10);
}

/** Relative to the base path. The version is a folder, so that it also reaches the modules that a script imports. */
export function assetPath(name: string): string {
  version ??= hashOfFolder();
  return `static/${version}/${name}`;
}

export const assetsRouter = (): Router =>
  Router().use('/static/:version', express.static(FOLDER, { immutable: true, maxAge: '1y', index: false }));
