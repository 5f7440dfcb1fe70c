// Bundles scripts and styles for the browsers of .browserslistrc.

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import browserslist from 'browserslist';
import toEsbuildTargets from 'browserslist-to-esbuild';
import { buildSync } from 'esbuild';
import { browserslistToTargets, transform } from 'lightningcss';

const here = fileURLToPath(new URL('.', import.meta.url));
const browsers = browserslist(undefined, { path: here });

/**
 * The folder of each npm package that a bundle has taken code from.
 * @type {Set<string>}
 */
export const bundledPackages = new Set();

/**
 * @param {string} path
 * @param {import('esbuild').BuildOptions} options
 */
function bundle(path, options) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [path],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    charset: 'utf8',
    logLevel: 'error',
    nodePaths: [join(here, 'node_modules')],
    ...options,
  });
  for (const input of Object.keys(metafile?.inputs ?? {})) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) bundledPackages.add(folder);
  }
  return outputFiles?.[0].text ?? '';
}

/**
 * Newer syntax is rewritten, or else fails the build.
 * @param {string} path
 * @param {import('esbuild').BuildOptions} options
 */
export function bundleScript(path, options) {
  return bundle(path, { target: toEsbuildTargets(browsers), ...options });
}

/**
 * Prefixes are added, and newer syntax is rewritten.
 * @param {string} path
 * @param {import('esbuild').BuildOptions} options
 */
export function bundleStyles(path, options) {
  const code = Buffer.from(bundle(path, options));
  return transform({ filename: path, code, minify: true, targets: browserslistToTargets(browsers) }).code.toString();
}
