// Starts the page when it is served from a site.

import { launch } from './launch.js';
import { workOffline } from './offline.js';

/** Set by the packaging step. A development server has no release, and so no offline copy. */
const release = document.documentElement.dataset.release;

/** @param {string} path */
function asset(path) {
  return new URL(release ? `${path}?v=${release}` : path, import.meta.url);
}

/** Only a module that is served as one can be compiled while it arrives. */
async function compile() {
  const response = await fetch(asset('../app_bg.wasm'));
  if (!response.ok) throw new Error(`the server answered ${response.status} for app_bg.wasm`);
  if (response.headers.get('Content-Type') === 'application/wasm') return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

launch({
  compile,
  newWorker: () => new Worker(asset('worker.js'), { type: 'module' }),
  formulas: () => asset('formulas.js').href,
  licences: release && 'licences.txt',
  singleFile: release && 'circuit-minors.html',
}).then((isRunning) => {
  if (release && isRunning) workOffline().catch(() => {});
});
