// The JavaScript interface: the engine with no user interface. circuit-minors.d.ts documents it.

import init, { compute } from './app.js';

await init({ module_or_path: new URL('./app_bg.wasm', import.meta.url) });

/** @param {string} what */
function operation(what) {
  /**
   * @param {string | Uint8Array | object} graph
   * @param {{ throughVertices?: unknown[], avoidVertices?: unknown[] }} [options]
   */
  return (graph, options = {}) => {
    const text = typeof graph === 'string' || graph instanceof Uint8Array ? graph : JSON.stringify(graph);
    const labels = { throughVertices: options.throughVertices?.map(String) ?? [], avoidVertices: options.avoidVertices?.map(String) ?? [] };
    return compute(what, typeof text === 'string' ? new TextEncoder().encode(text) : text, { ...options, ...labels });
  };
}

export const info = operation('info');
export const matrix = operation('matrix');
export const list = operation('list');
export const conjecture = operation('conjecture');
export const countByEdge = operation('countByEdge');
export const rees = operation('rees');

/** @type {ReturnType<typeof operation>} */
export function count(graph, options) {
  const digits = operation('count')(graph, options);
  if (!Number.isSafeInteger(Number(digits))) throw new RangeError(`the count is ${digits}, which a number cannot hold; use countExactly`);
  return Number(digits);
}

/** @type {ReturnType<typeof operation>} */
export function countExactly(graph, options) {
  const { total, by_length: lengths } = operation('countExactly')(graph, options);
  return { total, by_length: Object.fromEntries(lengths) };
}
