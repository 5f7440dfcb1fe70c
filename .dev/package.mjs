// Makes the release: optimised, versioned, with a service worker, the licences and a single file.
// Usage: node package.mjs STAGE DESTINATION [--debug], where STAGE holds the output of wasm-bindgen.
// With --debug the module stays as it is, which is quicker and keeps the names of its functions.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { bundleScript, bundleStyles, bundledPackages } from './bundling.mjs';
import { katexFontNotice, katexParts } from './formulas.mjs';
import { crateNotices, packageNotice, writeNotices } from './licences.mjs';

/** @typedef {Record<string, string | Buffer>} Files */

const [stage, destination, flag] = process.argv.slice(2);
const here = dirname(fileURLToPath(import.meta.url));
/** @param {string} path */
const read = (path) => readFileSync(join(stage, path));

/** @param {(Buffer | string)[]} parts */
function sha256(...parts) {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/** wasm-opt is slow, so its output is kept until the module changes. */
function optimisedModule() {
  const [output, stamp] = ['optimised.wasm', 'optimised.stamp'].map((name) => join(stage, '..', name));
  // Sorted by name, like functions stand together and compress better.
  const flags = ['-Oz', '--zero-filled-memory', '--low-memory-unused', '--reorder-functions-by-name', '--strip-debug', '--strip-producers', '--enable-bulk-memory', '--enable-nontrapping-float-to-int'];
  const wanted = sha256(read('app_bg.wasm'), ...flags);
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    execFileSync(process.execPath, [join(here, 'node_modules/binaryen/bin/wasm-opt'), ...flags, join(stage, 'app_bg.wasm'), '-o', output]);
    writeFileSync(stamp, wanted);
  }
  return readFileSync(output);
}

/**
 * Fails if `pattern` is missing, so that a change to the page cannot break the release unseen.
 * @param {string} text
 * @param {string | RegExp} pattern
 * @param {string} replacement
 */
function swap(text, pattern, replacement) {
  const swapped = text.replace(pattern, () => replacement);
  if (swapped === text) throw new Error(`${pattern} was not found`);
  return swapped;
}

/**
 * @param {string} page
 * @param {string} script
 * @param {Files} parts What the script unpacks, by id.
 */
function singleFile(page, script, parts) {
  const styles = bundleStyles(join(stage, 'styles/page.css'), { loader: { '.woff2': 'dataurl' } });
  const packed = Object.entries(parts).map(([id, part]) => `<script type="text/plain" id="${id}">${gzipSync(part).toString('base64')}</script>`);
  let html = swap(page, /<link rel="(apple-touch-icon|manifest)"[^>]*>/g, '');
  html = swap(html, 'href="icon.svg"', `href="data:image/svg+xml;base64,${read('icon.svg').toString('base64')}"`);
  html = swap(html, /<link rel="stylesheet"[^>]*>/, `<style>${styles}</style>`);
  return swap(html, /<script type="module".*<\/script>/, [...packed, `<script>${script}</script>`].join('\n'));
}

/** It must follow the bundling, which notes the npm packages. */
function licences() {
  const font = { title: 'STIX Two Text', terms: 'OFL-1.1', holders: [], texts: [read('fonts/LICENSE.txt').toString()] };
  const crates = crateNotices('wasm32-unknown-unknown', ['--features', 'web']);
  return writeNotices([font, katexFontNotice(), ...[...bundledPackages].map(packageNotice), ...crates]);
}

// The scripts import the output of wasm-bindgen, so they are bundled beside it.
cpSync(join(here, '../static'), stage, { recursive: true });
const page = swap(readFileSync(join(here, '../index.html'), 'utf8'), /\n *<link data-trunk[^>]*>/g, '');
const module = flag === '--debug' ? read('app_bg.wasm') : optimisedModule();
const inlineScript = bundleScript(join(stage, 'scripts/single-file.js'), { format: 'iife' });
const inlineWorker = bundleScript(join(stage, 'scripts/worker.js'), { format: 'iife' });
const formulas = bundleScript(join(stage, 'scripts/formulas.js'), { format: 'esm', define: katexParts() });

/** @type {Files} */
const vital = {
  'app_bg.wasm': module,
  'scripts/formulas.js': formulas,
  'scripts/site.js': bundleScript(join(stage, 'scripts/site.js'), { format: 'esm' }),
  'scripts/worker.js': bundleScript(join(stage, 'scripts/worker.js'), { format: 'esm' }),
  'styles/page.css': bundleStyles(join(stage, 'styles/page.css'), { external: ['*.woff2'] }),
};
const fonts = readdirSync(join(stage, 'fonts')).map((name) => `fonts/${name}`);
/** @param {string[]} paths */
const copies = (...paths) => Object.fromEntries(paths.map((path) => [path, read(path)]));
const notices = licences();
/** @type {Files} */
const optional = {
  ...copies('icon.svg', 'icon-192.png', 'manifest.webmanifest', ...fonts.filter((path) => path.endsWith('.woff2'))),
  'licences.txt': notices,
  'circuit-minors.html': singleFile(page, inlineScript, { module, worker: inlineWorker, formulas, licences: notices }),
};

const release = sha256(page, read('service-worker.js'), ...Object.values({ ...vital, ...optional })).slice(0, 12);
/** @param {string} path */
const versioned = (path) => `${path}?v=${release}`;
/**
 * @param {Files} files
 * @param {(path: string) => string} addressOf
 */
const hashes = (files, addressOf) => Object.fromEntries(Object.entries(files).map(([path, content]) => [addressOf(path), sha256(content)]));
const define = {
  RELEASE: JSON.stringify(release),
  VITAL: JSON.stringify({ './': '', ...hashes(vital, versioned) }),
  OPTIONAL: JSON.stringify(hashes(optional, (path) => path)),
};

let index = swap(page, '<html ', `<html data-release="${release}" `);
for (const path of ['scripts/site.js', 'styles/page.css']) index = swap(index, path, versioned(path));
const library = bundleScript(join(stage, 'circuit-minors.js'), { format: 'esm' });

/** @type {Files} */
const files = {
  ...vital,
  ...optional,
  ...copies('circuit-minors.d.ts', ...fonts),
  'index.html': index,
  'circuit-minors.js': swap(library, './app_bg.wasm', versioned('./app_bg.wasm')),
  'service-worker.js': bundleScript(join(stage, 'service-worker.js'), { define }),
};

rmSync(destination, { recursive: true, force: true });
for (const [path, content] of Object.entries(files)) {
  mkdirSync(dirname(join(destination, path)), { recursive: true });
  writeFileSync(join(destination, path), content);
}
console.log(`Release ${release} is in ${destination}/; its module is ${Math.round(gzipSync(module).length / 1000)} KB gzipped.`);
