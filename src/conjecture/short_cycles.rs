//! The cycles of length at most ℓ, whose number says how near a digraph comes to beating the conjecture.

use crate::graph::Vertex;

/// Counts closed walks, in O(nmℓ) time. They are all cycles only while `length` is less than twice the `girth`,
/// so otherwise there is no answer. Nor is there one past 64 bits.
pub fn count_short_cycles(order: usize, arcs: &[[Vertex; 2]], girth: usize, length: usize) -> Option<u64> {
    if length >= 2 * girth {
        return None;
    }
    let mut closed = vec![0u64; length + 1];
    for root in 0..order {
        let mut walks = vec![0u64; order];
        let mut longer = walks.clone();
        walks[root] = 1;
        for total in &mut closed[1..] {
            longer.fill(0);
            for [tail, head] in arcs {
                longer[head.index()] = longer[head.index()].saturating_add(walks[tail.index()]);
            }
            std::mem::swap(&mut walks, &mut longer);
            *total = total.checked_add(walks[root]).filter(|&total| total < u64::MAX)?;
        }
    }
    Some((1..).zip(&closed[1..]).map(|(steps, total)| total / steps).sum())
}

/// The same number for the circulant with steps 1 to `r`, where 1 ≤ r < n and ℓ = ⌈n/r⌉.
///
/// Such a cycle goes round once, in ℓ steps that add up to n.
pub fn short_cycles_of_circulant(order: usize, r: usize) -> u64 {
    let length = order.div_ceil(r);
    let mut ways = vec![0u128; order + 1];
    ways[0] = 1;
    for _ in 0..length {
        let ending_at = |sum: usize| {
            ways[sum.saturating_sub(r)..sum].iter().fold(0u128, |all, &more| all.saturating_add(more))
        };
        ways = (0..=order).map(ending_at).collect();
    }
    u64::try_from(ways[order].saturating_mul(order as u128) / length as u128).unwrap_or(u64::MAX)
}
