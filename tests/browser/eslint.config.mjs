import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import globals from 'globals';

export default [
  { ignores: ['dist/', 'target/', '**/test-results/'] },
  js.configs.recommended,
  { files: ['static/**'], languageOptions: { globals: globals.browser } },
  // Against the browsers of .browserslistrc.
  { ...compat.configs['flat/recommended'], files: ['static/**'], settings: { lintAllEsApis: true } },
  // Tests and benchmarks run in Node, and hand functions to the page.
  { files: ['**/*.mjs'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
