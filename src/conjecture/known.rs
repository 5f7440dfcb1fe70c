//! The published results that settle the conjecture for given n and r.

/// One result. Its statement has mathematics between dollar signs.
#[derive(Debug)]
pub struct Known {
    /// The name by which the JSON key `covered_by` lists it.
    pub name: &'static str,
    pub statement: &'static str,
    /// Its place in `SOURCES`.
    pub source: Option<usize>,
    reach: Reach,
}

#[derive(Debug)]
enum Reach {
    /// Whether it covers the case of out-degree r and length ℓ.
    Degrees(fn(usize, usize) -> bool),
    /// Given ℓ, the ratio r/n from which on a cycle of at most that length is forced.
    Ratio(fn(usize) -> Option<f64>),
}

/// How a result comes to settle a case.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    Direct,
    /// Through this smaller r with the same ℓ, since arcs can be left out.
    SmallerDegree(usize),
    /// The lexicographic powers of a digraph keep its girth, and their ratio tends to r/(n − 1).
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cover {
    /// A place in `KNOWN`.
    pub known: usize,
    pub route: Route,
}

/// Where the statements were read.
pub const SOURCES: [&str; 3] = [
    "The abstract of J. Shen, On the girth of digraphs, Discrete Mathematics 211 (2000), 167–181.",
    "The abstract of J. Hladký, D. Král’ and S. Norin, Counting flags in triangle-free digraphs, arXiv:0908.2791.",
    "The abstract of D. Ismailescu, J. Lee and A. Yang, Outdegree conditions forcing short cycles in \
     digraphs, arXiv:2008.09171.",
];

/// The root in (0, 1) of (1 − x)^(ℓ − 2) = 3x / (2 − x), from above.
fn root(length: usize) -> Option<f64> {
    let (mut low, mut high) = (0.0, 1.0_f64);
    for _ in 0..40 {
        let x = (low + high) / 2.0;
        let is_past = (1.0 - x).powi(length as i32 - 2) < 3.0 * x / (2.0 - x);
        (low, high) = if is_past { (low, x) } else { (x, high) };
    }
    (length >= 3).then_some(high)
}

pub static KNOWN: [Known; 9] = [
    Known {
        name: "Elementary",
        statement: "$r=1$ or $\\ell=2$",
        source: None,
        reach: Reach::Degrees(|r, length| r == 1 || length == 2),
    },
    Known {
        name: "Caccetta and Häggkvist",
        statement: "$r=2$",
        source: Some(0),
        reach: Reach::Degrees(|r, _| r == 2),
    },
    Known { name: "Hamidoune", statement: "$r=3$", source: Some(0), reach: Reach::Degrees(|r, _| r == 3) },
    Known {
        name: "Hoàng and Reed",
        statement: "$r=4$ or $r=5$",
        source: Some(0),
        reach: Reach::Degrees(|r, _| r == 4 || r == 5),
    },
    Known {
        name: "Shen (girth)",
        statement: "$\\ell\\ge2r-2$",
        source: Some(0),
        reach: Reach::Degrees(|r, length| length + 2 >= 2 * r),
    },
    Known {
        name: "Hladký, Král' and Norin",
        statement: "$\\ell=3$ and $r\\ge0.3465n$",
        source: Some(1),
        reach: Reach::Ratio(|length| (length == 3).then_some(0.3465)),
    },
    Known {
        name: "Liang and Xu",
        statement: "$\\ell=4$ and $r\\ge0.28866n$, or $\\ell=5$ and $r\\ge0.24817n$",
        source: Some(2),
        reach: Reach::Ratio(|length| match length {
            4 => Some(0.28866),
            5 => Some(0.24817),
            _ => None,
        }),
    },
    Known {
        name: "Ismailescu, Lee and Yang",
        statement: "$r\\ge\\alpha n$, where $(1-\\alpha)^{\\ell-2}=3\\alpha/(2-\\alpha)$",
        source: Some(2),
        reach: Reach::Ratio(root),
    },
    Known {
        name: "Shen (triangles)",
        statement: "$\\ell=3$ and $r\\ge0.35425n$",
        source: Some(2),
        reach: Reach::Ratio(|length| (length == 3).then_some(0.35425)),
    },
];

impl Known {
    fn route_to(&self, order: usize, r: usize) -> Option<Route> {
        let length = order.div_ceil(r);
        match self.reach {
            Reach::Degrees(covers) => {
                let mut with_same_length =
                    (1..=r).rev().take_while(|&smaller| order.div_ceil(smaller) == length);
                let degree = with_same_length.find(|&smaller| covers(smaller, length))?;
                Some(if degree == r { Route::Direct } else { Route::SmallerDegree(degree) })
            }
            Reach::Ratio(least) => {
                let least = least(length)?;
                let ratio = |vertices: usize| r as f64 / vertices as f64;
                (ratio(order) >= least)
                    .then_some(Route::Direct)
                    .or((ratio(order - 1) > least).then_some(Route::Power))
            }
        }
    }
}

/// The results that settle `order` vertices and least out-degree `r`, the more direct ones first.
/// The way through a power is given only where there is no other.
pub fn covering_results(order: usize, r: usize) -> Vec<Cover> {
    if r == 0 {
        return Vec::new();
    }
    let cover = |(known, result): (usize, &Known)| Some(Cover { known, route: result.route_to(order, r)? });
    let mut covers: Vec<Cover> = KNOWN.iter().enumerate().filter_map(cover).collect();
    covers.sort_by_key(|cover| match cover.route {
        Route::Direct => 0,
        Route::SmallerDegree(smaller) => r - smaller,
        Route::Power => r,
    });
    if covers.first().is_some_and(|cover| cover.route != Route::Power) {
        covers.retain(|cover| cover.route != Route::Power);
    }
    covers
}
