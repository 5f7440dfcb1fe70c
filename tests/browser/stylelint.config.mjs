// Checks the styles against the browsers of .browserslistrc.

/** Where one of these is missing, the page loses only some polish. */
const NICETIES = ['at-rules.page', 'properties.overflow-anchor', 'properties.resize', 'properties.scrollbar-width', 'properties.text-wrap'];

export default {
  plugins: ['stylelint-browser-compat'],
  rules: {
    'plugin/browser-compat': [true, { allow: { features: NICETIES, prefix: true, partialImplementation: true } }],
  },
};
