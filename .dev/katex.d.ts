// What formulas.mjs defines for static/scripts/formulas.js.
declare const KATEX_STYLES: string;
declare const KATEX_FONTS: { family: string; weight: string; style: string; data: string }[];
