// KaTeX with its styles and fonts, as one file. The page loads it when it first meets a formula.
/* global KATEX_STYLES, KATEX_FONTS */

import katex from 'katex';

/** What KaTeX finds unlike LaTeX, but the Beamer writer sees to. */
const HARMLESS = ['unicodeTextInMathMode', 'unknownSymbol', 'newLineInDisplayMode'];

/** Fonts that are given as bytes are not fetched, so no policy or folder has to allow them. */
export async function install() {
  document.head.append(Object.assign(document.createElement('style'), { textContent: KATEX_STYLES }));
  const faces = KATEX_FONTS.map(({ family, weight, style, data }) => {
    const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
    return new FontFace(family, bytes, { weight, style });
  });
  for (const face of faces) document.fonts.add(face);
  await Promise.allSettled(faces.map((face) => face.loaded));
}

/**
 * Sets a formula in an element. Returns why it could not, or an empty string.
 * @param {HTMLElement} element
 * @param {string} tex
 * @param {boolean} displayMode
 */
export function typeset(element, tex, displayMode) {
  try {
    katex.render(tex, element, { displayMode, maxSize: 10, maxExpand: 1000, strict: (code) => (HARMLESS.includes(code) ? 'ignore' : 'error') });
    return '';
  } catch (error) {
    return error instanceof katex.ParseError ? error.rawMessage : 'it is too involved to set';
  }
}
