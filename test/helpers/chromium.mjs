// Plain JavaScript, since a benchmark uses it too.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Chromium would else call home, and no test may leave loopback. */
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const folders = (process.env.PATH ?? '').split(delimiter);

export const chromiumPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

export const launchChromium = () => chromium.launch({ executablePath: chromiumPath, args: QUIET });
