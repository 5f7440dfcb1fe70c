// The browser services that the app calls, declared as `Host` in src/web/platform/host.rs.

/**
 * Shows a notice in the page, which stays until it is dismissed.
 * @param {string} sentence
 */
export function showProblem(sentence) {
  dispatchEvent(new CustomEvent('problem', { detail: sentence }));
}

/**
 * @param {string | HTMLCanvasElement | Blob} content
 * @returns {Promise<Blob>}
 */
function blobOf(content) {
  if (content instanceof Blob) return Promise.resolve(content);
  if (typeof content === 'string') return Promise.resolve(new Blob([content], { type: 'application/octet-stream' }));
  return new Promise((resolve, reject) => content.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('no image')))));
}

export const browserServices = {
  /** Whether the page was reloaded, or come back to, and not opened anew. */
  wasReloaded: performance.getEntriesByType('navigation').some((entry) => 'type' in entry && entry.type !== 'navigate'),

  /**
   * @param {string} name
   * @param {string | HTMLCanvasElement | Blob} content
   */
  async download(name, content) {
    // Spreadsheets take a CSV file for UTF-8 only if it starts with a byte-order mark.
    const href = URL.createObjectURL(await blobOf(name.endsWith('.csv') ? `\uFEFF${content}` : content));
    Object.assign(document.createElementNS('http://www.w3.org/1999/xhtml', 'a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },

  /**
   * @param {string | HTMLCanvasElement} content
   * @param {(copied: boolean) => void} done
   */
  async copy(content, done) {
    try {
      if (typeof content === 'string') await navigator.clipboard.writeText(content);
      else await navigator.clipboard.write([new ClipboardItem({ 'image/png': blobOf(content) })]);
    } catch {
      done(false);
      return;
    }
    done(true);
  },

  /** The browser may refuse, or ask the user; the drawings are stored either way. */
  persist() {
    navigator.storage?.persist?.().catch(() => {});
  },

  /**
   * Where full screen is refused, Present mode still fills the window.
   * @param {boolean} on
   */
  fullscreen(on) {
    if (on) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  },

  /**
   * A plain link would fail offline with no word of why.
   * @param {string} address
   */
  async downloadSingleFile(address) {
    try {
      const response = await fetch(address, { cache: 'no-cache' });
      if (response.ok) await browserServices.download('circuit-minors.html', await response.blob());
      else showProblem(`This site does not have the single file: it answered ${response.status}.`);
    } catch {
      showProblem('The single file could not be fetched. Connect, and try again.');
    }
  },
};
