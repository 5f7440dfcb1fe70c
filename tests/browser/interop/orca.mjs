// Runs Orca beside Chromium on a display of their own, presses real keys, and reads what Orca says from its log.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { launchOptions } from '../browser.mjs';

const NO_KEY_BINDINGS = '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/></openbox_config>';

function prepareHome(home, log) {
  for (const folder of ['data/orca', 'run', '.config/speech-dispatcher']) mkdirSync(join(home, folder), { recursive: true, mode: 0o700 });
  writeFileSync(join(home, '.libao'), 'default_driver=null\n');
  writeFileSync(join(home, '.config/speech-dispatcher/speechd.conf'), 'AudioOutputMethod "libao"\n');
  writeFileSync(join(home, 'openbox.xml'), NO_KEY_BINDINGS);
  const settings = ['import orca.debug', `orca.debug.debugFile = open(${JSON.stringify(log)}, "w", buffering=1)`, 'orca.debug.debugLevel = orca.debug.LEVEL_INFO'];
  writeFileSync(join(home, 'data/orca/orca-customizations.py'), `${settings.join('\n')}\n`);
}

/** `home` is an empty folder with a short path, since sockets go in it. */
export async function startOrca(home) {
  const log = join(home, 'orca.log');
  prepareHome(home, log);
  const env = {
    PATH: '/usr/bin:/bin:/usr/libexec', LANG: 'C.UTF-8', HOME: home, XDG_DATA_HOME: join(home, 'data'), XDG_RUNTIME_DIR: join(home, 'run'),
    ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1',
  };
  const running = [];
  const start = (program, ...args) => {
    running.unshift(spawn(program, args, { env, stdio: ['ignore', 'pipe', 'ignore'] }));
    return running[0];
  };
  const firstLine = async (child) => String((await once(child.stdout, 'data'))[0]).trim();
  env.DISPLAY = `:${await firstLine(start('Xvfb', '-displayfd', '1', '-screen', '0', '1400x900x24', '-nolisten', 'tcp'))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(start('dbus-daemon', '--session', '--nofork', '--print-address'));
  start('openbox', '--config-file', join(home, 'openbox.xml'));
  start('at-spi-bus-launcher', '--launch-immediately');
  start('speech-dispatcher', '-s', '-t', '0');
  await pause(1500);
  start('orca').stdout.resume();

  const speech = () => (existsSync(log) ? [...readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|$)/gm)].map((line) => line[1]) : []);
  for (let tries = 0; speech().length === 0 && tries < 150; tries += 1) await pause(200);
  const args = [...launchOptions.args, '--force-renderer-accessibility', '--window-size=1400,900'];
  const browser = await chromium.launch({ ...launchOptions, headless: false, env, args });

  /** All that is said because of `action`, once Orca has been quiet for `quiet` milliseconds. */
  async function hear(action, quiet = 1200) {
    const before = speech().length;
    await action();
    for (let heard = -1; heard !== speech().length; await pause(quiet)) heard = speech().length;
    return speech().slice(before).join(' | ').replace(/\s+/g, ' ');
  }
  const xdotool = (...words) => execFileSync('xdotool', words, { env });
  return {
    page: await browser.newPage({ viewport: null }),
    hear,
    /** Takes the focus from the address bar, by a click on the empty part of the page's header. */
    enterPage: () => hear(() => xdotool('mousemove', '1100', '112', 'click', '1')),
    press: (keys, quiet) => hear(() => xdotool('key', '--delay', '250', ...keys.split(' ')), quiet),
    type: (text, quiet) => hear(() => xdotool('type', '--delay', '200', '--', text), quiet),
    async stop() {
      await browser.close();
      for (const child of running) child.kill('SIGKILL');
    },
  };
}
