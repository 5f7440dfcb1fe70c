// Finds and starts the system's browsers, for the tests and the benchmarks.

import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { TYPES } from '../../.dev/serve.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');

/** The policy that the hosting guide gives. */
export const LEAST_POLICY = /^Content-Security-Policy: ([^`]*)/m.exec(readFileSync(join(ROOT, 'docs/hosting.md'), 'utf8'))[1].trim();

/** A host that answers 404 for every other type, as IIS does. */
export const USUAL_TYPES = Object.fromEntries(['.html', '.css', '.js', '.wasm', '.png', '.svg', '.txt'].map((end) => [end, TYPES[end]]));

function findProgram(setting, name) {
  const found = process.env[setting] ?? process.env.PATH.split(delimiter).map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is not on the path; set ${setting} to its location`);
  return found;
}

export const launchOptions = {
  executablePath: findProgram('CHROMIUM', 'chromium'),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
};

export const launchChromium = () => chromium.launch(launchOptions);

/** With a profile on the disk, which keeps its caches from one start to the next. */
export const launchChromiumWith = (profile) => chromium.launchPersistentContext(profile, launchOptions);

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
