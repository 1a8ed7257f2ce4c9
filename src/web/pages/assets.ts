import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Router } from 'express';

const FOLDER = new URL('../../../static/', import.meta.url);

const files = new Map(readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER))]));
const VERSION = hash('sha256', Buffer.concat([...files.values()])).slice(0, 10);

/**
 * Relative to the base path. Several style sheets come as one, which saves a first visit its requests. The version is
 * a folder, so that it also reaches the modules that a script imports.
 */
export const assetPath = (...names: string[]): string => `static/${VERSION}/${names.join('+')}`;

/** Browsers and tools ask for /favicon.ico by that name, so it has no version. */
export const assetsRouter = (): Router =>
  Router()
    .get('/favicon.ico', (_request, response) => {
      response.type('ico').set('Cache-Control', 'public, max-age=604800').send(files.get('favicon.ico'));
    })
    .get('/static/:version/:names', ({ params: { version, names } }, response, next) => {
      const parts = [...new Set(names.split('+'))].map((name) => files.get(name));
      if (!parts.every((part) => part !== undefined)) return next();
      // During an upgrade a replica may be asked for another's version, and its file must not be kept under that name.
      const caching = version === VERSION ? 'public, max-age=31536000, immutable' : 'no-store';
      response.type(extname(names)).set('Cache-Control', caching).send(Buffer.concat(parts));
    });
