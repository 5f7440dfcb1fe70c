//! What the frontier method needs to know of a kind of result.

/// The first `RULES_BYTES` belong to the rules. The rest are for what the engine remembers of the length.
pub type State = [u8; 24];
pub const RULES_BYTES: usize = 22;

/// One step of the method, in which a few edges are decided.
pub struct Turn {
    /// For each way to decide them, the edges that it walks, as places in the piece. A bridge comes twice.
    pub choices: Vec<Vec<usize>>,
    /// No result has more than this length among the edges decided so far.
    pub most_length: usize,
}

/// Is told where each choice leads.
pub trait Follower {
    fn go_on(&mut self, choice: usize, state: &mut State);
    fn complete(&mut self, choice: usize);
}

/// The first state is all zeros.
pub trait Rules {
    /// Whether the engine must leave out the results of odd length.
    fn needs_even_length(&self) -> bool;

    /// Moves on to the next turn, if there is one.
    fn next_turn(&mut self) -> Option<Turn>;

    /// Makes each choice of the present turn that is possible in `state`.
    fn carry(&self, state: &State, follower: &mut impl Follower);
}
