//! Carries the states from turn to turn, whatever the rules.

use super::diagram::Diagram;
use super::layer::Layer;
use super::rules::{Follower, RULES_BYTES, Rules, State};
use crate::graph::Random;
use crate::search::counting::method::{Counted, Method, Outcome, Task};
use crate::search::counting::natural::Natural;
use crate::search::kernel::Fuel;
use crate::search::piece::Piece;

/// How the length so far is kept track of.
#[derive(Clone, Copy)]
struct Lengths {
    /// If set, a state has a row of numbers, the k-th for 2k edges plus its parity, up to this length.
    rows_up_to: Option<usize>,
    /// A state remembers a length up to this, and of a greater one at most the parity.
    exact_up_to: usize,
    keeps_parity: bool,
    /// A state whose remembered length passes this is dropped.
    most: usize,
}

impl Lengths {
    /// A diagram has no rows, so there the states themselves tell apart the lengths that matter.
    fn of(task: Task, longest: usize, needs_even_length: bool) -> Self {
        let most = task.max_length.filter(|&most| most < longest);
        if task.by_edge || task.draws {
            let exact_up_to = most.unwrap_or(task.min_length.min(longest + 1));
            return Self {
                rows_up_to: None,
                exact_up_to,
                keeps_parity: needs_even_length,
                most: most.unwrap_or(usize::MAX),
            };
        }
        let has_rows = task.by_length || task.min_length > 0 || most.is_some();
        let rows_up_to = has_rows.then_some(most.unwrap_or(longest));
        Self { rows_up_to, exact_up_to: 0, keeps_parity: has_rows || needs_even_length, most: usize::MAX }
    }

    #[inline(always)]
    fn remembered(self, length: usize) -> u16 {
        let folded = if length <= self.exact_up_to {
            length
        } else {
            self.exact_up_to + ((length - self.exact_up_to) & usize::from(self.keeps_parity))
        };
        folded as u16
    }
}

/// All that a turn writes to.
struct Outputs {
    task: Task,
    lengths: Lengths,
    needs_even_length: bool,
    /// The length that each choice of the turn adds.
    gains: Vec<usize>,
    next: Layer,
    /// The results completed in this turn: by length if states have rows, and else all at place 0.
    completed: Vec<Natural>,
    diagram: Option<Diagram>,
}

/// Takes the counts of one state wherever its choices lead.
struct Carrier<'a> {
    outputs: &'a mut Outputs,
    counts: &'a [u64],
    length: usize,
    memory: usize,
    is_out_of_memory: bool,
}

impl Follower for Carrier<'_> {
    #[inline(always)]
    fn go_on(&mut self, choice: usize, state: &mut State) {
        let Outputs { lengths, gains, next, diagram, .. } = self.outputs;
        let length = self.length + gains[choice];
        if length > lengths.most {
            return;
        }
        let mut counts = self.counts;
        let mut offset = 0;
        if lengths.rows_up_to.is_some() {
            offset = length / 2 * next.limbs;
            let room = (next.lengths * next.limbs).saturating_sub(offset);
            if room < counts.len() {
                counts = &counts[..room];
                // A state whose choices are all past the bound goes no further.
                if counts.iter().rev().all(|&word| word == 0) {
                    return;
                }
            }
        }
        [state[RULES_BYTES], state[RULES_BYTES + 1]] = lengths.remembered(length).to_le_bytes();
        match (next.add(state, counts, offset, self.memory), diagram) {
            (None, _) => self.is_out_of_memory = true,
            (Some(to), Some(diagram)) => diagram.add_arc(choice, Some(to)),
            (Some(_), None) => {}
        }
    }

    fn complete(&mut self, choice: usize) {
        let Outputs { task, lengths, needs_even_length, gains, next, completed, diagram } = self.outputs;
        let length = self.length + gains[choice];
        if *needs_even_length && length % 2 == 1 {
            return;
        }
        if lengths.rows_up_to.is_some() {
            for (total, number) in
                completed.iter_mut().skip(length).step_by(2).zip(self.counts.chunks(next.limbs))
            {
                total.add_limbs(number);
            }
        } else if task.min_length <= length && length <= lengths.most {
            completed[0].add_limbs(self.counts);
            if let Some(diagram) = diagram {
                diagram.add_arc(choice, None);
            }
        }
    }
}

pub struct Frontier<R> {
    rules: R,
    current: Layer,
    /// How many states of `current` have been carried over; `None` between turns.
    carried: Option<usize>,
    /// How many numbers a state's row has after this turn.
    row: usize,
    outputs: Outputs,
    /// The results of the finished turns.
    completed: Vec<Natural>,
    is_counted: bool,
}

impl<R: Rules> Frontier<R> {
    pub fn new(rules: R, piece: &Piece, task: Task) -> Option<Self> {
        let mut current = Layer::default();
        current.reset(1, 1, 1, task.memory)?;
        current.add(&State::default(), &[1], 0, task.memory)?;
        let needs_even_length = rules.needs_even_length();
        let lengths = Lengths::of(task, piece.longest_result(), needs_even_length);
        let completed = vec![Natural::default(); lengths.rows_up_to.unwrap_or(0) + 1];
        let outputs = Outputs {
            task,
            lengths,
            needs_even_length,
            gains: Vec::new(),
            next: Layer::default(),
            completed: completed.clone(),
            diagram: (task.by_edge || task.draws).then(|| Diagram::new(piece.edges.len(), task.by_edge)),
        };
        Some(Self { rules, current, carried: None, row: 1, outputs, completed, is_counted: false })
    }

    /// The bytes that may still be used, or `None` if the memory is used up.
    fn memory_left(&self) -> Option<usize> {
        let diagram = self.outputs.diagram.as_ref().map_or(0, Diagram::bytes);
        self.outputs.task.memory.checked_sub(self.current.bytes() + diagram)
    }

    /// Starts the turn, or starts it again.
    fn clear_outputs(&mut self) -> Option<()> {
        self.carried = Some(0);
        self.outputs.completed.fill(Natural::default());
        if let Some(diagram) = &mut self.outputs.diagram {
            diagram.clear_turn();
        }
        let memory = self.memory_left()?;
        self.outputs.next.reset(self.row, self.current.limbs, self.current.states.len(), memory)
    }

    fn begin_turn(&mut self) -> Option<()> {
        let Some(turn) = self.rules.next_turn() else {
            self.is_counted = true;
            (self.current, self.outputs.next) = Default::default();
            return Some(());
        };
        self.row = self.outputs.lengths.rows_up_to.map_or(1, |longest| longest.min(turn.most_length) / 2 + 1);
        self.outputs.gains = turn.choices.iter().map(Vec::len).collect();
        if let Some(diagram) = &mut self.outputs.diagram {
            diagram.begin_turn(turn.choices);
        }
        self.clear_outputs()
    }

    fn end_turn(&mut self) {
        for (total, new) in
            self.completed.iter_mut().zip(&self.outputs.completed).filter(|(_, new)| !new.is_zero())
        {
            total.add(new);
        }
        std::mem::swap(&mut self.current, &mut self.outputs.next);
        self.carried = None;
    }

    /// Carries states over from `at` on, and returns where it stopped.
    fn carry_from(&mut self, mut at: usize, fuel: &mut Fuel) -> Option<usize> {
        let memory = self.memory_left()?;
        let price = (4 + 2 * self.outputs.gains.len() + self.row * self.current.limbs) as Fuel;
        while at < self.current.states.len() && *fuel > 0 && !self.outputs.next.has_overflowed {
            if let Some(diagram) = &mut self.outputs.diagram {
                diagram.begin_state();
            }
            let state = &self.current.states[at];
            let mut carrier = Carrier {
                outputs: &mut self.outputs,
                counts: self.current.counts_of(at),
                length: u16::from_le_bytes([state[RULES_BYTES], state[RULES_BYTES + 1]]).into(),
                memory,
                is_out_of_memory: false,
            };
            self.rules.carry(state, &mut carrier);
            if carrier.is_out_of_memory {
                return None;
            }
            at += 1;
            *fuel -= price;
        }
        Some(at)
    }

    /// `None` if memory runs out.
    fn count_on(&mut self, fuel: &mut Fuel) -> Option<()> {
        while *fuel > 0 && !self.is_counted {
            let Some(carried) = self.carried else {
                self.begin_turn()?;
                *fuel -= 200 + self.completed.len() as Fuel;
                continue;
            };
            let carried = self.carry_from(carried, fuel)?;
            self.carried = Some(carried);
            if self.outputs.next.has_overflowed {
                // The turn is taken again, with longer numbers.
                self.outputs.next = Layer::default();
                self.current.widen(self.memory_left()? + self.current.bytes())?;
                self.clear_outputs()?;
            } else if carried == self.current.states.len() {
                self.end_turn();
            }
        }
        Some(())
    }
}

impl<R: Rules> Method for Frontier<R> {
    fn work(&mut self, fuel: &mut Fuel) -> Outcome {
        match (self.count_on(fuel), &mut self.outputs.diagram) {
            (None, _) => Outcome::OutOfMemory,
            _ if !self.is_counted => Outcome::Paused,
            (_, Some(diagram)) => {
                diagram.work(self.completed[0].limbs().max(1), self.outputs.task.memory, fuel)
            }
            (_, None) => Outcome::Done,
        }
    }

    fn counted(&self) -> Counted {
        if self.outputs.lengths.rows_up_to.is_none() {
            return Counted::Total(self.completed[0].clone());
        }
        let allowed = |(length, count): (usize, &Natural)| {
            if self.outputs.task.allows(length) { count.clone() } else { Natural::default() }
        };
        Counted::ByLength(self.completed.iter().enumerate().map(allowed).collect())
    }

    fn by_edge(&self) -> Vec<Natural> {
        self.outputs.diagram.as_ref().map(Diagram::by_edge).unwrap_or_default()
    }

    fn draw(&self, random: &mut Random) -> Vec<usize> {
        self.outputs.diagram.as_ref().map(|diagram| diagram.draw(random)).unwrap_or_default()
    }
}
