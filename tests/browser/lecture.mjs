// A set of slides with every tab and every view of the lab, prepared as a lecturer would.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BOWTIE, DIGRAPH, circulant, range } from './app.mjs';
import { ROOT } from './browser.mjs';

export const TEXT = String.raw`The \emph{reduced} Jacobian dual $\overline{B(\phi)}$ lives over $\mathbb{Q}[T_1,\dots,T_r]/\mathfrak{m}$, and has $\binom{r}{2}$ columns.
\[ \det\begin{pmatrix} T_2 & T_3 \\ -T_1 & -T_4 \end{pmatrix} = \prod_{i=1}^{t} T_{2i-1} - \sum_j \frac{T_j}{2}, \quad \operatorname{rank} \le \lceil n/r \rceil \]`;
const SHORT = String.raw`As in §3 of Hà and Morey, and in Vojtěch’s notes: T₁T₃ − T₂T₄ has degree 2, and $\langle x^2 \rangle \subseteq \mathcal{R}$.`;

const ROWS = [['v_1', 'v_2', 'v_3', 'v_4', 'v_5'], ['v_6', 'v_7', 'v_8', 'v_9', 'v_{10}'], ['v_{11}', 'v_{12}', 'v_{13}', 'v_{14}']];
const FOURTEEN = JSON.stringify({
  format: 'circuit-minors',
  version: 1,
  directed: false,
  vertices: ROWS.flatMap((row, y) => row.map((label, x) => ({ label, x: 110 * x + 40 * y, y: 100 * y + 9 * (x % 2) }))),
  edges: ROWS.flatMap((row, y) => row.flatMap((label, x) => [row[x + 1], ROWS[y + 1]?.[x]].filter(Boolean).map((other) => [label, other]))),
});
export const CIRCULANT = circulant(13, [1, 2, 3, 4]).join('\n').replaceAll('-', '->');

const tab = (graph, ...buttons) => async (app) => {
  await (graph ? app.open(graph) : app.goto().then(() => app.example('Two squares')));
  await app.page.getByRole('status', { name: 'Search' }).getByText(/^\d/).waitFor();
  await app.press(...buttons);
};
const then = (first, second) => async (app) => {
  await first(app);
  await second(app);
};
const lab = (...buttons) => tab(CIRCULANT, 'Conjecture', ...buttons);

/** Each has a title, a text, a mode, how many frames it makes, and how its view is reached. */
export const SLIDES = [
  ['The presentation $\\phi$', SHORT, 'shown', 1, then(tab('', 'From graph to matrix', 'φ'), (app) => app.page.getByLabel('Hide quadratic columns').check())],
  ['A square', TEXT, 'hidden', 2, tab('1-2, 2-3, 3-4, 4-1')],
  ['A hit', SHORT, 'shown', 3, then(tab(BOWTIE.text, 'The algorithm', 'Next hit'), (app) => app.panel.getByText('A hit').waitFor())],
  ['Fourteen vertices', TEXT, 'shown', 1, then(tab(FOURTEEN), (app) => app.results.first().click().then(() => app.keys('End')))],
  ['$D$ beside $G(D)$', SHORT, 'shown', 1, tab(DIGRAPH, 'Both')],
  ['Layers', SHORT, 'shown', 4, lab('Layers and columns', 'Grow them again')],
  ['The atlas', SHORT, 'shown', 1, lab('Atlas')],
  ['Your turn', 'Pick the submatrix of the 6-cycle.', 'pick', 2, then(tab(''), (app) => app.results.last().click())],
  ['All of $\\phi$', '', 'shown', 1, tab('', 'From graph to matrix', 'φ')],
  ['$I(G)$', '', 'shown', 1, tab('', 'From graph to matrix', 'I(G)')],
  ['$T\\cdot\\phi$', '', 'shown', 1, tab('', 'From graph to matrix', 'T·φ')],
  ['$B(\\phi)$', '', 'shown', 1, tab(BOWTIE.text, 'From graph to matrix', 'B(φ)')],
  ['$\\overline{B(\\phi)}$', '', 'shown', 1, tab(BOWTIE.text, 'From graph to matrix', 'Reduced')],
  ['A maximal minor', '', 'shown', 1, then(tab(''), (app) => app.extend())],
  ['The Rees ideal', '', 'shown', 1, tab('1-2-3-1, 4-5-6-4, 3-7-4, 1-8-2', 'Rees ideal', 'Odd cycles')],
  ['Why', '', 'shown', 1, tab('K4', 'Rees ideal', 'A choice')],
  ...['Three forms', 'What if', 'Build and search'].map((view) => [view, '', 'shown', 1, lab(view)]),
  ['Columns', '', 'shown', 1, lab('Layers and columns', /^→ z ?4$/, /^→ z ?8$/)],
  ['Challenge', '', 'shown', 1, lab('What if', 'Start with no arcs')],
];

/** Leaves the dialog of the slides open. */
export async function prepareLecture(app, places = range(SLIDES.length)) {
  for (const [number, place] of places.entries()) {
    const [title, text, mode, , reach] = SLIDES[place];
    await reach(app);
    await app.press('Share', 'Prepare slides');
    await app.dialog.getByRole('button', { name: 'Add slide' }).click();
    await app.describeSlide(number + 1, title, text, mode);
  }
}

/** How the commands are used that do not take two plain arguments. */
const USES = [
  [/^(left|middle|right)$/, () => String.raw`\left( a \middle| b \right)`],
  [/^[bB]igg?[lmr]?$/, (name) => `\\${name}(`],
  [/^(no)?limits$/, (name) => `\\sum\\${name}_a`],
  [/^hline$/, () => String.raw`\begin{array}{c} a \\ \hline b \end{array}`],
  [/^hspace$/, () => String.raw`a\hspace{1em}b`],
  [/^not$/, () => String.raw`a\not=b`],
];

/** A formula for each command that a slide may use. */
export function everyCommand() {
  const names = readFileSync(join(ROOT, 'src/formats/tex/commands.txt'), 'utf8').trim().split(/\s+/).map((word) => word.split('=')[0]);
  return names.map((name) => `$${USES.find(([pattern]) => pattern.test(name))?.[1](name) ?? `a\\${name}{b}{c}`}$`);
}

/** Opens a set of slides that holds these texts, some to a slide. */
export async function openTexts(app, texts, each = 40) {
  await app.open('1-2');
  const link = `#${(await app.shared('Link')).split('#')[1]}`;
  const slides = range(Math.ceil(texts.length / each)).map((at) => ({ title: '', text: texts.slice(at * each, (at + 1) * each).join(' '), mode: 'shown', link }));
  const buffer = Buffer.from(JSON.stringify({ format: 'circuit-minors-slides', version: 2, title: '', slides }));
  await app.chooseFile({ name: 'slides.json', mimeType: 'application/json', buffer });
}
