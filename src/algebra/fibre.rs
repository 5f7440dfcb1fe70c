//! The fibre of a walk: the monomials in the T's that cover each vertex as often as its terms do.
//!
//! Binomials of lower degree connect two of them exactly when a chain of monomials, each sharing a
//! variable with the next, does. So a fibre with c such classes needs c − 1 generators. We choose
//! those that join the first monomial of the fibre to the first of each other class, in the order of
//! the edges' ends. The choice is local: it needs no list of the generators found so far.

use crate::graph::{Edge, Graph, Vertex, steps, unordered};

/// A fibre can be exponentially large, so each question about it has a budget of steps. It is
/// answered `None` if that runs out.
pub type Budget = i64;
/// A budget that is used up in a few milliseconds.
pub const QUICK: Budget = 300_000;

/// An edge among the vertices of the walk.
#[derive(Clone, Copy)]
struct Variable {
    /// The numbers of its ends here, the lesser first.
    ends: [usize; 2],
    edge: Edge,
    /// Another variable of its class, or itself if it names that class.
    leader: usize,
}

/// Goes through the monomials one by one. A monomial is a list of places in `variables`.
pub struct Fibre<'a> {
    graph: &'a Graph,
    variables: Vec<Variable>,
    /// How many more times each vertex must be covered.
    demand: Vec<usize>,
    terms: [Vec<usize>; 2],
    chosen: Vec<usize>,
    budget: Budget,
}

impl<'a> Fibre<'a> {
    /// `walk` must be primitive.
    pub fn of(graph: &'a Graph, walk: &[Vertex], budget: Budget) -> Self {
        // Numbering the vertices along the walk makes a wrong choice of edge fail soon.
        let mut visits: Vec<(Vertex, usize)> = walk.iter().copied().zip(0..).collect();
        visits.sort_unstable();
        visits.dedup_by_key(|visit| visit.0);
        let number = |v: Vertex| Some(visits[visits.binary_search_by_key(&v, |visit| visit.0).ok()?].1);
        let mut demand = vec![0; walk.len()];
        let mut variables = Vec::with_capacity(2 * walk.len());
        for (at, &v) in walk.iter().enumerate() {
            let first = number(v).unwrap_or(at);
            demand[first] += 1;
            if first != at {
                continue;
            }
            for (w, edge) in graph.edges_at(v) {
                if let Some(later) = number(w).filter(|&other| other > at) {
                    variables.push(Variable { ends: [at, later], edge, leader: variables.len() });
                }
            }
        }
        let mut terms = [Vec::new(), Vec::new()];
        for (at, step) in steps(walk).enumerate() {
            let [a, b] = step.map(|v| number(v).unwrap_or(0));
            let ends = [a.min(b), a.max(b)];
            let from = variables.partition_point(|variable| variable.ends[0] < ends[0]);
            terms[at % 2].extend((from..variables.len()).find(|&place| variables[place].ends == ends));
        }
        let budget = budget - 8 * variables.len() as Budget;
        let mut fibre =
            Self { graph, variables, demand, terms: Default::default(), chosen: Vec::new(), budget };
        for term in &terms {
            for &variable in term {
                fibre.join(term[0], variable);
            }
        }
        fibre.terms = terms;
        fibre
    }

    /// What is left of the budget.
    pub fn budget(&self) -> Budget {
        self.budget
    }

    fn class_of(&mut self, mut variable: usize) -> usize {
        while self.variables[variable].leader != variable {
            let above = self.variables[self.variables[variable].leader].leader;
            self.variables[variable].leader = above;
            variable = above;
        }
        variable
    }

    fn join(&mut self, a: usize, b: usize) {
        let kept = self.class_of(a);
        let merged = self.class_of(b);
        self.variables[merged].leader = kept;
    }

    fn term_classes(&mut self) -> [usize; 2] {
        [0, 1].map(|term| self.class_of(self.terms[term][0]))
    }

    /// Takes back the last choice, and returns the variable to try in its place.
    fn retreat(&mut self) -> Option<usize> {
        let variable = self.chosen.pop()?;
        for end in self.variables[variable].ends {
            self.demand[end] += 1;
        }
        Some(variable + 1)
    }

    /// Puts the next monomial in `chosen`, and its variables in one class. After `false`, it must not be called again.
    fn advance(&mut self) -> bool {
        let mut from = if self.chosen.is_empty() { Some(0) } else { self.retreat() };
        while let Some(first) = from
            && self.budget > 0
        {
            self.budget -= 1;
            let covered = self.chosen.last().map_or(0, |&last| self.variables[last].ends[0]);
            let Some(vertex) = (covered..self.demand.len()).find(|&v| self.demand[v] > 0) else {
                for at in 1..self.chosen.len() {
                    self.join(self.chosen[0], self.chosen[at]);
                }
                self.budget -= self.chosen.len() as Budget;
                return true;
            };
            let mut options = (first..self.variables.len())
                .map(|place| (place, self.variables[place].ends))
                .take_while(|(_, ends)| ends[0] <= vertex);
            from = match options.find(|(_, ends)| ends[0] == vertex && self.demand[ends[1]] > 0) {
                Some((place, ends)) => {
                    for end in ends {
                        self.demand[end] -= 1;
                    }
                    self.chosen.push(place);
                    Some(place)
                }
                None => self.retreat(),
            };
        }
        false
    }

    fn settled<T>(&self, answer: T) -> Option<T> {
        (self.budget > 0).then_some(answer)
    }

    /// The key by which monomials are ordered.
    fn key(&self, monomial: &[usize]) -> Vec<[Vertex; 2]> {
        let ends = |&place: &usize| unordered(self.graph.ends(self.variables[place].edge));
        let mut key: Vec<_> = monomial.iter().map(ends).collect();
        key.sort_unstable();
        key
    }

    /// Whether the walk's binomial is one of the chosen generators.
    pub fn has_chosen_generator(&mut self) -> Option<bool> {
        let mut keys = [0, 1].map(|term| self.key(&self.terms[term]));
        if keys[0] > keys[1] {
            keys.swap(0, 1);
            self.terms.swap(0, 1);
        }
        // One variable of each monomial that comes before the second term.
        let mut earlier = vec![self.terms[0][0]];
        while self.advance() {
            let key = self.key(&self.chosen);
            if key < keys[1] && !earlier.contains(&self.chosen[0]) {
                earlier.push(self.chosen[0]);
            }
            let [_, second] = self.term_classes();
            if key < keys[0] || earlier.iter().any(|&variable| self.class_of(variable) == second) {
                return Some(false);
            }
        }
        self.settled(true)
    }

    /// Whether the walk's terms are in different classes.
    pub fn parts_terms(&mut self) -> Option<bool> {
        while self.advance() {
            let [first, second] = self.term_classes();
            if first == second {
                return Some(false);
            }
        }
        self.settled(true)
    }

    /// Whether the walk's terms are the only monomials.
    pub fn is_pair(&mut self) -> Option<bool> {
        if (0..3).all(|_| self.advance()) { Some(false) } else { self.settled(true) }
    }

    /// Two factors of the number of minimal generating sets, for a chosen generator.
    ///
    /// Classes of sizes s_0, …, s_c can be joined in s_0 ⋯ s_c (Σ s)^(c − 1) ways. The generator that
    /// reaches class i stands for s_i Σ s, except for one, which stands for s_i s_0.
    pub fn share_of_choices(&mut self) -> Option<[u64; 2]> {
        if self.key(&self.terms[0]) > self.key(&self.terms[1]) {
            self.terms.swap(0, 1);
        }
        let mut starting_with = vec![0; self.variables.len()];
        let mut is_used = vec![false; self.variables.len()];
        while self.advance() {
            starting_with[self.chosen[0]] += 1;
            for &variable in &self.chosen {
                is_used[variable] = true;
            }
        }
        let classes: Vec<usize> = (0..self.variables.len()).map(|variable| self.class_of(variable)).collect();
        let size =
            |class| (0..classes.len()).filter(|&at| classes[at] == class).map(|at| starting_with[at]).sum();
        let [first, reached] = self.term_classes();
        let others = (0..classes.len()).filter(|&at| is_used[at] && classes[at] != first);
        let is_exception =
            others.min_by_key(|&at| self.variables[at].edge).map(|at| classes[at]) == Some(reached);
        self.settled([size(reached), if is_exception { size(first) } else { starting_with.iter().sum() }])
    }

    /// Up to `most` monomials, each with a number for its class, and whether that is all of them.
    pub fn monomials(&mut self, most: usize) -> (Vec<(usize, super::Monomial)>, bool) {
        let mut found = Vec::new();
        while found.len() <= most && self.advance() {
            found.push(self.chosen.clone());
        }
        let is_whole = found.len() <= most && self.budget > 0;
        let classed = |places: &Vec<usize>| {
            let edges = places.iter().map(|&place| self.variables[place].edge).collect();
            (self.class_of(places[0]), super::Monomial::new(edges))
        };
        (found.iter().take(most).map(classed).collect(), is_whole)
    }
}
