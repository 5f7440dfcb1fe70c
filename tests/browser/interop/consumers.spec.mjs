// Runs the exports through the programs that they are for.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BOWTIE, DIGRAPH, DUMBBELL, circulant, complete, cycle } from '../app.mjs';
import { ROOT } from '../browser.mjs';
import { expect, test } from '../fixtures.mjs';
import { SLIDES, everyCommand, openTexts, prepareLecture } from '../lecture.mjs';

const LABELS = ['<b>x</b>', '50%_&$', '=1+1', '\\input{x}#', 'say "hi"', 'Zürich α 中', 'end\\', '^~|'];
const AWKWARD = JSON.stringify({ vertices: LABELS, edges: [...LABELS.map((label, at) => [label, LABELS[(at + 1) % 8]]), [LABELS[0], LABELS[3]]] });
const GRAPHS = [BOWTIE.text, DUMBBELL, DIGRAPH, complete(5), AWKWARD, '1-2-3-1'];

const run = (program, args, input = '') => execFileSync(program, args, { input, cwd: test.info().outputPath(), encoding: 'utf8', stdio: 'pipe' });
const command = (args, input) => run(join(ROOT, 'target/debug/circuit-minors'), args.split(' '), input);
const facts = (text) => JSON.parse(command('info --json', text));
const save = (name, content) => writeFileSync(test.info().outputPath(name), content);
const walks = (text) => command('list --json --family walks', text).split('\n').filter(Boolean).map((line) => JSON.parse(line));

function typeset(kind, pieces) {
  const wrap = kind === 'beamer' ? (piece) => `\\begin{frame}[allowframebreaks]\n${piece}\\end{frame}` : (piece) => `\\noindent\n${piece}\n\\clearpage`;
  save(`${kind}.tex`, `\\documentclass{${kind}}\\usepackage{amsmath,tikz}\\begin{document}\n${pieces.map(wrap).join('\n')}\n\\end{document}`);
  const log = run('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', `${kind}.tex`]);
  expect(log.match(/Overfull.*/g)).toBeNull();
  return Number(/\((\d+) pages?/.exec(log)[1]);
}

test('pdflatex sets the figures and the mathematics with no overfull box, in an article and in Beamer', async ({ app }) => {
  const pieces = [command('convert --to tikz', AWKWARD)];
  for (const text of [BOWTIE.text, DIGRAPH, AWKWARD, complete(6), cycle(60)]) {
    await app.open(text);
    await expect(app.submatrix.or(app.page.locator('.compact'))).toBeVisible();
    for (const title of ['TikZ', 'Matrix', 'Submatrix', 'Binomials']) pieces.push(String(await app.exported(title)));
  }
  // The 195 binomials of K6 alone need several pages.
  for (const kind of ['article', 'beamer']) expect(typeset(kind, pieces)).toBeGreaterThan(pieces.length + 3);
});

test('every picture of the lab compiles as TikZ', async ({ app }) => {
  const pieces = [];
  await app.goto('#lab');
  for (const view of ['Three forms', 'Layers and columns', 'What if', 'Atlas', 'Build and search']) {
    await app.press(view);
    if (view === 'Build and search') await app.press('Search').then(() => app.panel.getByText('Found').waitFor());
    await app.press('Export', 'TikZ');
    for (const picture of [/^The (digraph|layers)$/, 'The chart']) {
      await app.press(picture);
      pieces.push(String(await app.download(() => app.press('Download'))));
    }
    await app.press('Close');
  }
  expect(pieces.join('')).not.toContain('[U+');
  expect(typeset('article', pieces)).toBe(pieces.length);
});

async function compileSlides(app) {
  save('slides.tex', await app.download(() => app.press('Download as Beamer')));
  const log = run('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', 'slides.tex']);
  expect(log.match(/Overfull.*/g)).toBeNull();
  return Number(/\((\d+) pages?/.exec(log)[1]);
}

test('awkward graphs and words compile as Beamer with no overfull box', async ({ app }) => {
  const graphs = [BOWTIE.text, DIGRAPH, AWKWARD, cycle(24), cycle(60), circulant(13, [1, 2, 3, 4]).join('\n').replaceAll('-', '->')];
  const text = 'With $\\ell = \\lceil n/r \\rceil$ and $x_1_2^3\'$: 50% of “these” & $\\input{x}$ ≤ #1, ^^5cinput. '.repeat(3);
  for (const [at, graph] of graphs.entries()) {
    await app.open(graph);
    await expect(app.detail).toContainText('det');
    await app.press('Share', 'Prepare slides');
    await app.dialog.getByRole('button', { name: 'Add slide' }).click();
    await app.describeSlide(at + 1, `Graph $G_${at}$`, text, at === 0 ? 'hidden' : 'shown');
  }
  expect(await compileSlides(app)).toBe(graphs.length + 1);
});

test('a slide of every tab and view compiles as Beamer, with a frame for each step', async ({ app }) => {
  await prepareLecture(app);
  expect(await compileSlides(app)).toBe(SLIDES.reduce((frames, slide) => frames + slide[3], 0));
});

test('pdflatex knows every command that a slide may use', async ({ app }) => {
  const formulas = everyCommand();
  await openTexts(app, formulas, 20);
  await app.press('Edit slides');
  expect(await compileSlides(app)).toBe(Math.ceil(formulas.length / 20));
  expect(readFileSync(test.info().outputPath('slides.tex'), 'utf8')).not.toContain('\\$a');
});

test('Graphviz reads our DOT with its labels, and we read what it writes', () => {
  for (const text of GRAPHS) {
    const [dot, { vertices, edges }] = [command('convert --to dot', text), facts(text)];
    const drawn = JSON.parse(run('neato', ['-n', '-Tjson'], dot));
    expect(drawn.objects.map((node) => node._ldraw_.find(({ op }) => op === 'T').text)).toEqual(vertices);
    expect(facts(run('dot', ['-Tdot'], dot)).edges.sort()).toEqual(edges.sort());
  }
});

test('nauty and we agree on graph6, sparse6 and digraph6, byte for byte', () => {
  const graphs = [2, 4, 7].map((order) => run('nauty-geng', ['-q', String(order)])).join('') + [8, 16, 70].map((order) => run('nauty-genrang', ['-g', '-q', '-S1', '-P9', String(order), '300'])).join('');
  const sparse = run('nauty-copyg', ['-q', '-s'], graphs);
  expect(command('convert --to sparse6', graphs)).toBe(sparse);
  expect(command('convert --to graph6', sparse)).toBe(graphs);
  const digraphs = run('nauty-directg', ['-q'], run('nauty-geng', ['-q', '4']));
  expect(command('convert --to digraph6', digraphs)).toBe(digraphs);
  expect(command('conjecture', digraphs).trim().split('\n')).toHaveLength(218);
});

test('Macaulay2 confirms that each binomial is a minor and lies in J, and that the generators give J', () => {
  const checks = `
J = ker theta;
assert all(#binomials, i -> (d := minorAt places#i; d != 0 and (d == binomials#i or d == -binomials#i) and binomials#i % J == 0));`;
  for (const text of GRAPHS) {
    for (const [family, more] of [['walks', ''], ['minors', ''], ['generators', 'assert(J == ideal(vars S * sub(syz gens I, S)) + ideal(append(binomials, 0_S)));']]) {
      save('script.m2', `${command(`convert --to macaulay2 --family ${family}`, text)}${checks}${more}\nprint(#binomials, numColumns B, rank sub(B, apply(gens S, g -> g => random(1, 10^6))));`);
      expect(run('M2', ['--script', 'script.m2']).trim()).toBe(`(${command(`count --family ${family}`, text).trim()}, ${facts(text).columns}, ${facts(text).rank})`);
    }
  }
});

test('Macaulay2 confirms that our set generates J, and is as small as its own', () => {
  const reference = JSON.parse(readFileSync(join(ROOT, 'tests/reference/rees.json'), 'utf8')).map(({ graph }) => graph);
  const random = run('nauty-genrang', ['-g', '-q', '-S1', '-e11', '8', '12']).trim().split('\n');
  for (const text of [...reference, ...random, DIGRAPH, '1-2']) {
    save('script.m2', `${command('convert --to macaulay2', text)}K = ker theta;\nprint(J == K, numgens J, numgens trim K);`);
    const rees = JSON.parse(command('rees --json', text));
    const size = Object.values(rees.generator_degrees).reduce((sum, count) => sum + count, rees.linear_equations);
    expect(run('M2', ['--script', 'script.m2']).trim(), text).toBe(`(true, ${size}, ${size})`);
  }
});

test('Singular rebuilds the matrix, and finds each binomial as its minor', () => {
  const checks = `
int agree; intvec r; intvec c; poly d; int i;
for (i = 1; i <= size(places); i++) {
  r = 0; c = 0;
  for (a = 1; a <= size(places[i][1]); a++) {
    r[a] = places[i][1][a];
    for (b = 1; b <= size(meeting); b++) { if (string(meeting[b]) == string(places[i][2][a])) { c[a] = b; } }
  }
  d = det(submat(B, r, c));
  agree = agree + (d == binomials[i] || d == -binomials[i]);
}
print(string(agree, " ", ncols(B), " ", size(labels))); quit;`;
  for (const text of GRAPHS) {
    const { columns, vertices, directed } = facts(text);
    const output = run('Singular', ['-q'], `LIB "matrix.lib";\n${command('convert --to singular --family walks', text)}${checks}`);
    expect(output.trim()).toBe(`${walks(text).length} ${columns} ${vertices.length * (directed ? 2 : 1)}`);
  }
});

test('the Graver basis that 4ti2 finds for our matrix is our primitive walks', () => {
  for (const text of GRAPHS) {
    save('graph.mat', command('convert --to 4ti2', text));
    run('4ti2-graver', ['-q', 'graph']);
    const vectors = readFileSync(test.info().outputPath('graph.gra'), 'utf8').trim().split('\n').slice(1).map((line) => line.trim().split(/\s+/).map(Number));
    const terms = (vector) => [1, -1].map((sign) => vector.flatMap((power, k) => Array(Math.max(0, sign * power)).fill(k + 1))).sort((a, b) => a[0] - b[0]);
    expect(vectors.map(terms).sort()).toEqual(walks(text).map(({ plus, minus }) => [plus, minus]).sort());
  }
});

test('the chordless cycles of seeded digraphs are NetworkX’s', () => {
  const digraphs = run('nauty-genrang', ['-z', '-q', '-S1', '-P5', '14', '200']).trim().split('\n');
  const all = digraphs.map((line) => facts(line).edges);
  const code = 'import json, sys, networkx as nx\nprint(json.dumps([sorted(",".join(sorted(c)) for c in nx.chordless_cycles(nx.DiGraph(list(map(tuple, arcs))))) for arcs in json.load(sys.stdin)]))';
  const expected = JSON.parse(run(join(process.env.PEERS, 'bin/python'), ['-c', code], JSON.stringify(all)));
  const ours = (line) => command('list --json --family chordless', line).split('\n').filter(Boolean).map((row) => JSON.parse(row).cycle.sort().join(',')).sort();
  expect(digraphs.map(ours)).toEqual(expected);
  expect(expected.flat().length).toBeGreaterThan(1000);
});

test('NetworkX and NumPy read our JSON, GraphML and Python, and the Sage script is valid Python', () => {
  const python = (code, peers = process.env.PEERS) => JSON.parse(run(join(peers, 'bin/python'), ['-c', `import ast, json, networkx as nx\n${code}`]));
  const report = '\nprint(json.dumps([G.is_directed(), [str(v) for v in G], G.number_of_edges()]))';
  for (const text of GRAPHS) {
    const { directed, vertices, edges } = facts(text);
    for (const format of ['node-link', 'graphml', 'sage']) save(format, command(`convert --to ${format}`, text));
    for (const code of ['G = nx.node_link_graph(json.load(open("node-link")))', 'G = nx.read_graphml("graphml")', command('convert --to python', text)]) {
      expect(python(code + report)).toEqual([directed, vertices, edges.length]);
    }
    expect(python(`G = nx.node_link_graph(json.load(open("node-link")))${report}`, process.env.OLD_PEERS)).toEqual([directed, vertices, edges.length]);
    expect(python(`ast.parse(open("sage").read())\n${command('convert --to numpy', text)}print(A.sum())`)).toBe(edges.length * (directed ? 1 : 2));
  }
});
