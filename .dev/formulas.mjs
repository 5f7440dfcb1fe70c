// The styles and fonts that static/scripts/formulas.js takes from KaTeX's package.

import { readFileSync } from 'node:fs';

const FONT_FACE = /@font-face\{[^}]*\}/g;

/** @param {string} path */
const read = (path) => readFileSync(new URL(`node_modules/katex/dist/${path}`, import.meta.url));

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
