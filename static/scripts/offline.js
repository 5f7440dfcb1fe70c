// Keeps the site for use offline, and tells the user when a new release is ready.

import { showProblem } from './host.js';

/** In milliseconds. A page may have nothing to search for. */
const LONGEST_WAIT = 5000;

/**
 * Without a service worker, as over plain HTTP or in a sandbox, this fails, and the page still works online.
 * @param {Promise<unknown>} firstAnswer The copy is large, so it is not fetched while the first result is awaited.
 */
export async function workOffline(firstAnswer) {
  if (navigator.serviceWorker.controller) {
    const announce = () => showProblem('A new release is ready. Reload to use it; your work is saved.');
    navigator.serviceWorker.addEventListener('controllerchange', announce);
  }
  await Promise.race([firstAnswer, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT))]);
  const registration = await navigator.serviceWorker.register('service-worker.js');
  await registration.update();
}
