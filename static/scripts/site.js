// Starts the page when it is served from a site.

import { launch } from './launch.js';
import { workOffline } from './offline.js';

/** Set by the packaging step. */
const release = document.documentElement.dataset.release;

/** @param {string} path */
function asset(path) {
  return new URL(`${path}?v=${release}`, import.meta.url);
}

/** Only a module that is served as one can be compiled while it arrives. */
async function compile() {
  const response = await fetch(asset('../app_bg.wasm'));
  if (!response.ok) throw new Error(`the server answered ${response.status} for app_bg.wasm`);
  if (response.headers.get('Content-Type') === 'application/wasm') return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** @type {(answer: MessageEvent) => void} */
let noteAnswer;
const firstAnswer = new Promise((resolve) => (noteAnswer = resolve));

function newWorker() {
  const worker = new Worker(asset('worker.js'), { type: 'module' });
  worker.addEventListener('message', noteAnswer, { once: true });
  return worker;
}

launch({
  compile,
  newWorker,
  formulas: () => asset('formulas.js').href,
  licences: 'licences.txt',
  singleFile: 'circuit-minors.html',
}).then((isRunning) => {
  if (isRunning) workOffline(firstAnswer).catch(() => {});
});
