// Keeps one whole release for use offline. The packaging step supplies its name, and each file's SHA-256.
/* global RELEASE, VITAL, OPTIONAL */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** Several copies of the app may share an origin, each in its own folder. */
const prefix = `circuit-minors ${worker.registration.scope} `;
const cacheName = prefix + RELEASE;
const PAGE = './';
const HASHES = { ...VITAL, ...OPTIONAL };

/** @param {ArrayBuffer} bytes */
async function sha256(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return [...digest].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Some hosts add a script or a comment to every page, so the page is known by the release that it names.
 * @param {string} file
 * @param {ArrayBuffer} bytes
 */
async function isOfRelease(file, bytes) {
  return file === PAGE ? new TextDecoder().decode(bytes).includes(`data-release="${RELEASE}"`) : (await sha256(bytes)) === HASHES[file];
}

/**
 * Static hosts ignore `?v=`, so during an upload an address may give the file of another release.
 * @param {string} file
 */
async function fetchVerified(file) {
  // The page's headers may hold the host's policy, so they must not be stale.
  for (const cache of /** @type {const} */ ([file === PAGE ? 'no-cache' : 'default', 'reload'])) {
    const response = await fetch(file, { cache });
    const bytes = await response.clone().arrayBuffer();
    if (response.ok && (await isOfRelease(file, bytes))) {
      // A browser refuses to navigate to a response that came through a redirect.
      return response.redirected ? new Response(bytes, { headers: response.headers }) : response;
    }
  }
  throw new Error(`The site is between two releases: ${file} is not of ${RELEASE}.`);
}

/**
 * Keeps a file if it can be had.
 * @param {string} file
 */
async function tryToKeep(file) {
  try {
    const response = await fetchVerified(file);
    await (await caches.open(cacheName)).put(file, response);
  } catch {
    // The app runs without it, or with the copy that it has.
  }
}

/** If a vital file fails, nothing is kept, and the next visit tries again. */
async function install() {
  const files = Object.keys(VITAL);
  const responses = await Promise.all(files.map(fetchVerified));
  const cache = await caches.open(cacheName);
  await Promise.all(files.map((file, at) => cache.put(file, responses[at])));
  await Promise.all(Object.keys(OPTIONAL).map(tryToKeep));
  await worker.skipWaiting();
}

/** The release before this one stays, for pages that are still running it. */
async function activate() {
  const older = (await caches.keys()).filter((key) => key.startsWith(prefix) && key !== cacheName);
  await Promise.all(older.slice(0, -1).map((key) => caches.delete(key)));
  await worker.clients.claim();
}

/** @param {FetchEvent} event */
async function respond(event) {
  const { request } = event;
  const { origin, pathname, search } = new URL(request.url);
  const isPage = request.mode === 'navigate' && (origin + pathname).replace(/index\.html$/, '') === worker.registration.scope;
  // A host may change its headers with no new release. The next visit then has them.
  if (isPage) event.waitUntil(tryToKeep(PAGE));
  const cached = await caches.match(isPage ? PAGE : request, { ignoreVary: true, ...(search && !isPage ? {} : { cacheName }) });
  return cached ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => event.respondWith(respond(event)));
