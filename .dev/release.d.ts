// What package.mjs defines for the service worker. The files map addresses to their SHA-256.
declare const RELEASE: string;
declare const VITAL: Record<string, string>;
declare const OPTIONAL: Record<string, string>;
