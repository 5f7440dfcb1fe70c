// Keeps the site for use offline, and tells the user when a new release is ready.

import { showProblem } from './host.js';

/** Without a service worker, as over plain HTTP or in a sandbox, this fails, and the page still works online. */
export async function workOffline() {
  if (navigator.serviceWorker.controller) {
    const announce = () => showProblem('A new release is ready. Reload to use it; your work is saved.');
    navigator.serviceWorker.addEventListener('controllerchange', announce);
  }
  const registration = await navigator.serviceWorker.register('service-worker.js');
  await registration.update();
}
