// What package.mjs defines for the service worker.
declare const RELEASE: string;
declare const FILES: Record<string, string>;
