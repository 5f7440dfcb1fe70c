// Finds what the host's Content-Security-Policy blocks, so that the page can say so.

/**
 * What each directive holds back, and the source that lets it through. The page cannot run without the vital ones.
 * @type {Record<string, { what: string, needs: string, isVital: boolean }>}
 */
const DIRECTIVES = {
  'script-src': { what: 'WebAssembly', needs: "script-src 'self' 'wasm-unsafe-eval'", isVital: true },
  'connect-src': { what: 'fetching the app', needs: "connect-src 'self'", isVital: true },
  'worker-src': { what: 'workers', needs: "worker-src 'self'", isVital: true },
  'style-src': { what: 'inline styles', needs: "style-src 'self' 'unsafe-inline'", isVital: true },
  'font-src': { what: 'the typeface', needs: "font-src 'self'", isVital: false },
};

/** @param {string} directive */
function sentence(directive) {
  const { what, needs } = DIRECTIVES[directive];
  return `This site’s Content-Security-Policy blocks ${what}. Whoever runs the site can allow that with ${needs}.`;
}

/** The panes are placed by style attributes, and sized by a style element. */
function allowsInlineStyles() {
  const sheet = Object.assign(document.createElement('style'), { textContent: '#probe{--element:1}' });
  const probe = Object.assign(document.createElement('div'), { id: 'probe' });
  probe.setAttribute('style', '--attribute:1');
  document.body.append(sheet, probe);
  const allows = ['--element', '--attribute'].every((name) => getComputedStyle(probe).getPropertyValue(name) !== '');
  sheet.remove();
  probe.remove();
  return allows;
}

/** Styles are refused before any script can listen, so they are tried instead. */
function tryStyles() {
  if (!allowsInlineStyles()) return sentence('style-src');
  if (getComputedStyle(document.documentElement).getPropertyValue('--paper') !== '') return undefined;
  const { needs } = DIRECTIVES['style-src'];
  return `The style sheet did not arrive. Reload, or ask whoever runs the site whether its Content-Security-Policy has ${needs}.`;
}

/** A style sheet may still be on its way, so a fault counts only once the page has loaded. */
export async function faultOfStyles() {
  if (tryStyles() === undefined) return undefined;
  if (document.readyState !== 'complete') await new Promise((resolve) => addEventListener('load', resolve, { once: true }));
  return tryStyles();
}

/**
 * Hosts and extensions add scripts of their own, which a policy may block without harm to the page.
 * @param {SecurityPolicyViolationEvent} violation
 */
function isOurs({ blockedURI }) {
  const folder = new URL('.', location.href).href;
  return blockedURI === 'wasm-eval' || blockedURI.startsWith(folder);
}

/** @param {(sentence: string, isVital: boolean) => void} report */
export function watchPolicy(report) {
  addEventListener('securitypolicyviolation', (violation) => {
    const directive = violation.effectiveDirective;
    if (violation.disposition === 'enforce' && directive in DIRECTIVES && isOurs(violation)) {
      report(sentence(directive), DIRECTIVES[directive].isVital);
    }
  });
}
