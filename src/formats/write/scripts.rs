//! Scripts that rebuild the edge ideal, the reduced Jacobian dual and the binomials.
//!
//! Variables are numbered in vertex order, and labels appear only as strings, so no label becomes code.
//! Each script builds the matrix from the edges by its own loop, which makes it a check of ours.

use super::{literal::python_lists, quoted};
use crate::algebra::Walk;
use crate::formats::Error;
use crate::formats::conventions::{OF_DIGRAPH, SCRIPT_MARK};
use crate::graph::Instance;
use crate::search::{Family, Query, shortest_results};
use std::rc::Rc;

/// A script holds at most this many binomials, and says so if there are more.
const MOST_BINOMIALS: usize = 1000;
const MOST_GENERATORS: usize = 20_000;

struct Script {
    is_directed: bool,
    order: usize,
    size: usize,
    labels: String,
    /// The ends of each edge, counted from 1.
    edges: Vec<[usize; 2]>,
    walks: Vec<Walk>,
    /// One line on what the binomials are.
    summary: String,
}

#[derive(Clone, Copy)]
pub enum System {
    Macaulay2,
    Singular,
    Sage,
}

pub fn write(instance: Instance, system: System, query: &Query) -> Result<String, Error> {
    let instance = Rc::new(instance);
    let graph = &instance.graph;
    if graph.size() == 0 {
        return Err(Error::new("the graph has no edges, so there is no ideal to build"));
    }
    let (walks, complete) = shortest_results(&instance, query, MOST_BINOMIALS);
    let bound = query.filters_in_words(&instance).replace('≤', "at most").replace('≥', "at least");
    let extent = if complete { "All" } else { "INCOMPLETE: only the shortest" };
    let script = Script {
        is_directed: instance.is_directed(),
        order: graph.order(),
        size: graph.size(),
        labels: graph.vertices().map(|v| quoted(&instance.label(v))).collect::<Vec<_>>().join(", "),
        edges: graph.edges().map(|edge| graph.ends(edge).map(|v| v.index() + 1)).collect(),
        summary: format!(
            "{extent} {}s{bound} ({}), and the rows and columns of a submatrix for each.",
            query.family.noun(),
            walks.len()
        ),
        walks,
    };
    Ok(match system {
        System::Macaulay2 => script.macaulay2(&rees_ideal(&instance)),
        System::Singular => script.singular(),
        System::Sage => script.sage(&instance),
    })
}

/// Macaulay2's lines for a minimal generating set of J. A set that is cut short is not called J.
fn rees_ideal(instance: &Rc<Instance>) -> String {
    let (walks, complete) = shortest_results(instance, &Query::all(Family::Generators), MOST_GENERATORS);
    let generators = binomials(&walks, &|k| format!("T_{k}"));
    let (name, extent) = if complete { ("J", "These") } else { ("partOfJ", "INCOMPLETE: only the shortest") };
    format!(
        "-- The entries of T*phi that J needs: paths, less one in each triangle, and edges that no edge joins.
numberOf = hashTable apply(#ends, k -> set ends#k => k+1);
isNeeded = p -> (
  (e, f) := (set ends#(p#0-1), set ends#(p#1-1));
  if #(e * f) == 1 then (third := (e - f) + (f - e); not numberOf#?third or numberOf#third > p#0)
  else all(toList(e ** f), ab -> not numberOf#?(set toList ab)));
linearEquations = apply(select(sort subsets(toList(1..#ends), 2), isNeeded), p -> (
  (f, g) := (I_(p#0-1), I_(p#1-1));
  (f // gcd(f, g)) * T_(p#1) - (g // gcd(f, g)) * T_(p#0)));
-- {extent} generators in the T's alone ({}) join them in a minimal generating set.
toricGenerators = {{{generators}}};
{name} = ideal map(S^1, , {{linearEquations | toricGenerators}});
",
        walks.len()
    )
}

fn binomials(walks: &[Walk], variable: &dyn Fn(u32) -> String) -> String {
    joined(walks.iter().map(|walk| format!("\n  {}", walk.binomial().written(variable, "*"))), ",")
}

fn joined<T: ToString>(items: impl IntoIterator<Item = T>, gap: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(gap)
}

impl Script {
    /// Rows as vertex numbers and columns as pairs of edge numbers, in the given brackets.
    fn submatrices(&self, [open, close]: [&str; 2]) -> String {
        let submatrix = |walk: &Walk| {
            let submatrix = walk.submatrix();
            let rows = joined(submatrix.rows.iter().map(|v| v.index() + 1), ",");
            let columns = joined(
                submatrix
                    .columns
                    .iter()
                    .map(|column| format!("{open}{}{close}", joined(column.numbers(), ","))),
                ",",
            );
            format!("\n  {open}{open}{rows}{close}, {open}{columns}{close}{close}")
        };
        joined(self.walks.iter().map(submatrix), ",")
    }

    fn edge_list(&self, [open, close]: [&str; 2]) -> String {
        joined(self.edges.iter().map(|[a, b]| format!("{open}{a},{b}{close}")), ", ")
    }

    fn note_on_digraph(&self, comment: &str) -> String {
        if self.is_directed { format!("{comment} {OF_DIGRAPH}\n") } else { String::new() }
    }

    fn macaulay2(&self, rees_ideal: &str) -> String {
        let Self { order, size, labels, summary, .. } = self;
        let of_digraph = self.note_on_digraph("--");
        let products = joined(self.edges.iter().map(|[a, b]| format!("x_{a}*x_{b}")), ", ");
        let (edges, submatrices) = (self.edge_list(["{", "}"]), self.submatrices(["{", "}"]));
        let binomials = binomials(&self.walks, &|k| format!("T_{k}"));
        format!(
            "-- {SCRIPT_MARK} x_i is the i-th label, and T_k is the k-th edge.
{of_digraph}R = QQ[x_1..x_{order}];
I = ideal({products});
labels = {{{labels}}};
ends = {{{edges}}};
S = R[T_1..T_{size}];
-- The reduced Jacobian dual: one column for each pair of edges that meet.
meeting = select(sort subsets(toList(1..{size}), 2), p -> #(set ends#(p#0-1) * set ends#(p#1-1)) == 1);
entry = (v, p) -> (
  (e, f) := (ends#(p#0-1), ends#(p#1-1));
  if member(v, e) and not member(v, f) then T_(p#1) else if member(v, f) and not member(v, e) then -T_(p#0) else 0_S);
B = map(S^{order}, S^(#meeting), (i, c) -> entry(i+1, meeting#c));
-- {summary}
binomials = {{{binomials}}};
places = {{{submatrices}}};
minorAt = place -> det submatrix(B, apply(place#0, v -> v-1), apply(place#1, p -> position(meeting, q -> q == p)));
{rees_ideal}-- J is the kernel of this map onto the Rees algebra.
Rt = R[t];
theta = map(Rt, S, apply(I_*, f -> f*t));
"
        )
    }

    fn singular(&self) -> String {
        let Self { order, size, labels, summary, .. } = self;
        let of_digraph = self.note_on_digraph("//");
        let products = joined(self.edges.iter().map(|[a, b]| format!("x({a})*x({b})")), ", ");
        let (edges, submatrices) = (self.edge_list(["list(", ")"]), self.submatrices(["list(", ")"]));
        let binomials =
            if self.walks.is_empty() { " 0".into() } else { binomials(&self.walks, &|k| format!("T({k})")) };
        format!(
            "// {SCRIPT_MARK} x(i) is the i-th label, and T(k) is the k-th edge.
{of_digraph}ring R = 0, (x(1..{order}), T(1..{size})), dp;
ideal I = {products};
list labels = list({labels});
list ends = list({edges});
// The reduced Jacobian dual: one column for each pair of edges that meet.
list meeting; module columns; int j; int k; int a; int b;
for (j = 1; j <= {size}; j++) {{ for (k = j+1; k <= {size}; k++) {{ for (a = 1; a <= 2; a++) {{ for (b = 1; b <= 2; b++) {{
  if (ends[j][a] == ends[k][b]) {{
    meeting[size(meeting)+1] = list(j, k);
    columns[size(meeting)] = T(k)*gen(ends[j][3-a]) - T(j)*gen(ends[k][3-b]);
  }}
}} }} }} }}
matrix B = matrix(columns, {order}, ncols(columns));
// {summary}
ideal binomials ={binomials};
list places = list({submatrices});
"
        )
    }

    fn sage(&self, instance: &Instance) -> String {
        let Self { order, size, labels, summary, .. } = self;
        let [vertices, drawn] = python_lists(&instance.source);
        let class = if instance.is_directed() { "DiGraph" } else { "Graph" };
        let (edges, submatrices) = (self.edge_list(["(", ")"]), self.submatrices(["[", "]"]));
        let binomials = binomials(&self.walks, &|k| format!("T[{k}]")).replace('^', "**");
        format!(
            "# {SCRIPT_MARK} x[i] is the i-th label, and T[k] is the k-th edge.
G = {class}([{vertices}, {drawn}], format=\"vertices_and_edges\")
labels = [{labels}]
ends = [{edges}]
S = PolynomialRing(QQ, [f\"x{{i + 1}}\" for i in range({order})] + [f\"T{{k + 1}}\" for k in range({size})])
x = dict(enumerate(S.gens()[:{order}], 1))
T = dict(enumerate(S.gens()[{order}:], 1))
I = S.ideal([x[a] * x[b] for a, b in ends])
# The reduced Jacobian dual: one column for each pair of edges that meet.
meeting = [[j, k] for j in T for k in T if j < k and set(ends[j - 1]) & set(ends[k - 1])]
B = matrix(S, {order}, len(meeting), sparse=True)
for c, (j, k) in enumerate(meeting):
    e, f = set(ends[j - 1]), set(ends[k - 1])
    B[(e - f).pop() - 1, c], B[(f - e).pop() - 1, c] = T[k], -T[j]
# {summary}
binomials = [{binomials}]
places = [{submatrices}]
"
        )
    }
}
