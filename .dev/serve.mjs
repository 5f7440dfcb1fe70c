// A plain file server on loopback, for `./dev serve` and for the tests.
// Usage: node serve.mjs FOLDER PORT

import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @type {Record<string, string>} */
export const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/**
 * How a host differs from the plain one. It is read at each request, so a test may change it.
 * @typedef {object} Manner
 * @property {Record<string, string>} [types] The only file types that it serves, as IIS has it.
 * @property {Record<string, string>} [headers] Sent with every file.
 * @property {(content: Buffer, file: string) => Buffer} [gzip]
 */

/**
 * Serves `folder` under the path `base`. Port 0 takes any free port.
 * @param {string} folder
 * @param {number} port
 * @param {string} base
 * @param {Manner} manner
 * @returns {Promise<{ address: string, close: () => void }>}
 */
export function serve(folder, port = 0, base = '/', manner = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = posix.normalize(decodeURIComponent((request.url ?? '/').split('?')[0]));
      if (!path.startsWith(base) || path.includes('\\')) throw new Error('outside the site');
      const file = join(folder, path.slice(base.length), path.endsWith('/') ? 'index.html' : '');
      const content = await readFile(file);
      const caching = request.url?.includes('?v=') ? 'max-age=3600' : 'no-cache';
      const type = manner.types ? manner.types[extname(file)] : (TYPES[extname(file)] ?? 'application/octet-stream');
      if (!type) throw new Error('not a listed type');
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': caching, ...(manner.gzip && { 'Content-Encoding': 'gzip' }), ...manner.headers });
      response.end(manner.gzip?.(content, file) ?? content);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const bound = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolve({ address: `http://127.0.0.1:${bound.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, port] = process.argv.slice(2);
  const { address } = await serve(folder, Number(port)).catch(() => {
    console.log(`Port ${port} cannot be used, so another was chosen.`);
    return serve(folder);
  });
  console.log(`Circuit Minors is at ${address}  (Ctrl-C stops it)`);
}
