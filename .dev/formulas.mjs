// The styles and fonts that static/scripts/formulas.js takes from KaTeX's package.

import { readFileSync, readdirSync } from 'node:fs';
import { standardTexts } from './licences.mjs';

const FONT_FACE = /@font-face\{[^}]*\}/g;

const PACKAGE = new URL('node_modules/katex/dist/', import.meta.url);

/** @param {string} path */
const read = (path) => readFileSync(new URL(path, PACKAGE));

/** Its two constants, for esbuild's `define`. */
export function katexParts() {
  const styles = read('katex.min.css').toString();
  const fonts = [...styles.matchAll(FONT_FACE)].map(([rule]) => {
    const value = (/** @type {RegExp} */ pattern) => pattern.exec(rule)?.[1] ?? '';
    return {
      family: value(/font-family:"?(\w+)/),
      weight: value(/font-weight:(\w+)/),
      style: value(/font-style:(\w+)/),
      data: read(value(/url\(([^)]*\.woff2)\)/)).toString('base64'),
    };
  });
  return { KATEX_STYLES: JSON.stringify(styles.replace(FONT_FACE, '')), KATEX_FONTS: JSON.stringify(fonts) };
}

/**
 * The package's licence file covers only its code. The fonts state these terms in their own name tables.
 * @returns {import('./licences.mjs').Notice}
 */
export function katexFontNotice() {
  const names = new Set(readdirSync(new URL('fonts', PACKAGE)).map((file) => file.split('-')[0]));
  const copyright = [
    'Copyright (c) 2009-2010, Design Science, Inc. (<www.mathjax.org>)',
    'Copyright (c) 2014-2018 Khan Academy (<www.khanacademy.org>),',
    `with Reserved Font Names ${[...names].sort().join(', ')}.`,
  ].join('\n');
  const texts = standardTexts('OFL-1.1').map((text) => `${copyright}\n\n${text}`);
  return { title: 'The KaTeX fonts', terms: 'OFL-1.1', holders: ['Design Science, Inc.', 'Khan Academy'], texts };
}
