// Starts the page when it is one file. From file:// nothing can be fetched, so it is all inline.

// Safari has no DecompressionStream before 16.4.
import { gunzipSync } from 'fflate';
import { launch } from './launch.js';

/**
 * One of the gzipped parts that the packaging step put in the page.
 * @param {string} id
 */
function part(id) {
  const packed = atob(document.getElementById(id)?.textContent ?? '');
  return /** @type {Uint8Array<ArrayBuffer>} */ (gunzipSync(Uint8Array.from(packed, (character) => character.charCodeAt(0))));
}

/**
 * @param {string} id
 * @param {string} type
 */
function addressOf(id, type) {
  return URL.createObjectURL(new Blob([part(id)], { type }));
}

const worker = addressOf('worker', 'text/javascript');

launch({
  compile: () => WebAssembly.compile(part('module')),
  newWorker: () => new Worker(worker),
  formulas: () => addressOf('formulas', 'text/javascript'),
  licences: addressOf('licences', 'text/plain;charset=utf-8'),
});
