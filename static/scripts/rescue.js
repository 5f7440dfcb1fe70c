// What the page shows when the app cannot run: the reason, and the user's drawings.

import { browserServices } from './host.js';

/** The same as `DRAWING` in src/app/browser/storage.rs. */
const PREFIX = 'circuit-minors:drawing:';

/** The last drawing saved, kept here too in case storage is full or blocked. */
let latest = '';

/** @param {string} saved */
export function keepForRescue(saved) {
  latest = saved;
}

/** @returns {string[]} */
function storedDrawings() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => localStorage[key]);
  } catch {
    return [];
  }
}

/** @param {string} text */
function describe(text) {
  try {
    const { name, saved, file } = JSON.parse(text);
    return { time: Number(saved), title: `${name || 'Untitled'}, ${new Date(saved).toLocaleString()}`, content: JSON.stringify(file) };
  } catch {
    return { time: 0, title: 'damaged data', content: text };
  }
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
function button(label, onclick) {
  return Object.assign(document.createElement('button'), { textContent: label, onclick });
}

/**
 * A later reason replaces an earlier one.
 * @param {string} reason
 */
export function showRescue(reason) {
  const [fallback, message] = ['fallback', 'fallback-message'].map((id) => document.getElementById(id));
  if (!fallback || !message) return;
  const drawings = [...new Set([latest, ...storedDrawings()])].filter(Boolean).map(describe).sort((a, b) => b.time - a.time);
  document.getElementById('root')?.remove();
  message.textContent = `${reason}${drawings.length > 0 ? ' Your drawings are safe, and can be downloaded here.' : ''}`;
  fallback.hidden = false;
  fallback.replaceChildren(
    ...fallback.querySelectorAll(':scope > :not(button)'),
    button('Reload', () => location.reload()),
    ...drawings.map(({ title, content }) => button(`Download ${title}`, () => browserServices.download('drawing.json', content))),
  );
}
