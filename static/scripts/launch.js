// Loads the module and starts the app, or says why that is not possible.

import init, { startPage } from '../app.js';
import { browserServices, showProblem } from './host.js';
import { faultOfStyles, watchPolicy } from './policy.js';
import { keepForRescue, showRescue } from './rescue.js';
import { typesetting } from './typesetting.js';

/**
 * Where this copy of the app has its parts.
 * @typedef {object} Source
 * @property {() => Promise<WebAssembly.Module>} compile
 * @property {() => Worker} newWorker
 * @property {() => string} formulas The address of `formulas.js`.
 * @property {string} licences
 * @property {string} [singleFile] The single file does not offer itself.
 */

/** @param {unknown} error */
function onFault(error) {
  // A panic traps, and a trap leaves the module unusable.
  if (error instanceof WebAssembly.RuntimeError) showRescue('The app has stopped, because of a fault of its own.');
}

/** A canvas does not repaint by itself when its font arrives. */
async function announceFonts() {
  const loads = await Promise.allSettled(['', 'italic '].map((style) => document.fonts.load(`${style}16px "STIX Two Text"`)));
  dispatchEvent(new Event('fontsready'));
  // A policy's report on the fonts came before anything listened. Asking again repeats it.
  if (loads.some(({ status }) => status === 'rejected')) new FontFace('again', 'url(fonts/stix-two-text.woff2)').load().catch(() => {});
}

/** @param {Source} source */
async function start({ compile, newWorker, formulas, licences, singleFile }) {
  // A worker loads only while this thread is idle, so the first one is started before the app is.
  const spares = [newWorker()];
  spares[0].onerror = () => spares.pop();
  const module = await compile();
  await init({ module_or_path: module });
  const spawnWorker = () => {
    const worker = spares.pop() ?? newWorker();
    worker.postMessage(module);
    return worker;
  };
  const root = /** @type {Element} */ (document.getElementById('root'));
  startPage(root, { ...browserServices, ...typesetting(formulas), spawnWorker, keepForRescue, licences, singleFile });
  document.getElementById('fallback')?.setAttribute('hidden', '');
}

/**
 * Returns whether the app is running.
 * @param {Source} source
 */
export async function launch(source) {
  document.getElementById('no-script')?.remove();
  const obstacle = typeof WebAssembly === 'object' ? await faultOfStyles() : 'This page needs WebAssembly, which this browser lacks or has turned off.';
  if (obstacle) {
    showRescue(obstacle);
    return false;
  }
  /** A policy's report may come before or after the error that it causes, and explains more. */
  let blocked = '';
  watchPolicy((sentence, isVital) => {
    if (isVital) blocked = sentence;
    (isVital ? showRescue : showProblem)(sentence);
  });
  addEventListener('error', (event) => onFault(event.error));
  addEventListener('unhandledrejection', (event) => onFault(event.reason));
  try {
    await start(source);
  } catch (error) {
    showRescue(blocked || `The app could not be loaded: ${error instanceof Error ? error.message : error}.`);
    return false;
  }
  await announceFonts();
  return !blocked;
}
