// Sets formulas a few at a time, so that many cannot freeze the page. `formulas.js` is fetched for the first.

/** In milliseconds. */
const SLICE = 10;
const UNAVAILABLE = 'the part of the app that sets formulas could not be fetched; connect once, and it is kept';

/**
 * The services of `Host` that deal with formulas.
 * @param {() => string} address That of `formulas.js`.
 */
export function typesetting(address) {
  /** @type {Promise<typeof import('./formulas.js') | undefined> | undefined} */
  let library;
  let queue = Promise.resolve();
  let busy = 0;

  async function load() {
    try {
      const module = await import(address());
      await module.install();
      return module;
    } catch {
      // The next formula may find the connection back.
      setTimeout(() => (library = undefined), 1000);
      return undefined;
    }
  }

  /**
   * @param {HTMLElement} element
   * @param {string} tex
   * @param {boolean} isDisplayed
   */
  async function set(element, tex, isDisplayed) {
    const loaded = await (library ??= load());
    if (busy > SLICE) {
      await new Promise((resolve) => setTimeout(resolve));
      busy = 0;
    }
    const start = performance.now();
    const fault = loaded ? loaded.typeset(element, tex, isDisplayed) : UNAVAILABLE;
    busy += performance.now() - start;
    return fault;
  }

  return {
    /**
     * @param {HTMLElement | undefined} element Without one, the formula is only checked.
     * @param {string} tex
     * @param {boolean} isDisplayed
     * @param {(fault: string) => void} done
     */
    typeset(element, tex, isDisplayed, done) {
      queue = queue.then(() => set(element ?? document.createElement('span'), tex, isDisplayed)).then(done);
    },

    /** Printing waits for the formulas of the handout. */
    print() {
      queue.then(() => requestAnimationFrame(() => window.print()));
    },
  };
}
