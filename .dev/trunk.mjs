// Trunk's last step: replaces what it has staged with the release that package.mjs makes of it.

import { execFileSync, execSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));

/** Trunk's own reload is answered from the offline copy, so another must follow when the new release is in. */
const RELOAD_ON_RELEASE = `<script>
  if (navigator.serviceWorker?.controller) navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
</script>`;

/** Does what `node_packages` in setup.sh does, where there may be no Bash. */
function installPackages() {
  const [lock, stamp] = ['package-lock.json', 'node_modules/.installed'].map((path) => join(here, path));
  if (existsSync(stamp) && readFileSync(stamp).equals(readFileSync(lock))) return;
  // On Windows, npm can be started only through a shell.
  execSync('npm ci --no-audit --no-fund --ignore-scripts --loglevel=error', { cwd: here, stdio: 'inherit' });
  copyFileSync(lock, stamp);
}

/**
 * The script by which `trunk serve` reloads the page and shows failed builds. `trunk build` adds none.
 * @param {string} page
 */
function reloaderOf(page) {
  return page.match(/<script[^]*?<\/script>/g)?.find((script) => script.includes('__TRUNK_ADDRESS__'));
}

const staged = process.env.TRUNK_STAGING_DIR;
if (!staged) throw new Error('This is a hook of Trunk; run `trunk build` or `trunk serve`.');
const index = join(staged, 'index.html');
const reloader = reloaderOf(readFileSync(index, 'utf8'));

installPackages();
const stage = join(here, '../target/trunk-site');
rmSync(stage, { recursive: true, force: true });
cpSync(staged, stage, { recursive: true });
const flags = process.env.TRUNK_PROFILE === 'release' ? [] : ['--debug'];
execFileSync(process.execPath, [join(here, 'package.mjs'), stage, staged, ...flags], { stdio: 'inherit' });
if (reloader) writeFileSync(index, readFileSync(index, 'utf8').replace('</body>', (end) => reloader + RELOAD_ON_RELEASE + end));
