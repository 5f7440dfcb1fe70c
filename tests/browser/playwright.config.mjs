import { defineConfig } from '@playwright/test';
import { launchOptions } from './browser.mjs';

export default defineConfig({
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { launchOptions, viewport: { width: 1280, height: 720 }, actionTimeout: 15_000 },
  projects: [
    { name: 'page', testDir: 'page' },
    { name: 'engines', testDir: 'engines', timeout: 300_000 },
    { name: 'interop', testDir: 'interop', timeout: 600_000 },
  ],
});
