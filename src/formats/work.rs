//! A student's answers, as they are handed in.
//!
//! Version 1 is `{"format": "circuit-minors-work", "version": 1, "name": "", "items": [ITEM, …]}`. An item is
//! `{"lesson": "matrix", "step": 5, "answer": ANSWER}`, with steps counted from 1, or `{"slide": SLIDE,
//! "answer": ANSWER}`.
//! The answer is null if none was given. No verdict is taken from the file.

use super::answer::Attempt;
use super::slides::{self, MOST_SLIDES, Slide};
use super::write::json::string;
use super::{Error, read};
use serde_json::Value;

pub const FORMAT: &str = "circuit-minors-work";
const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    Step { lesson: String, step: usize },
    Slide(Box<Slide>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub task: Task,
    pub answer: Option<Attempt>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Work {
    pub name: String,
    pub items: Vec<Item>,
}

impl Item {
    fn write(&self) -> String {
        let task = match &self.task {
            Task::Step { lesson, step } => format!("\"lesson\":{},\"step\":{step}", string(lesson)),
            Task::Slide(slide) => format!("\"slide\":{}", slide.write().trim_start()),
        };
        format!("\n{{{task},\"answer\":{}}}", self.answer.as_ref().map_or("null".into(), Attempt::write))
    }

    fn read(value: &Value) -> Option<Self> {
        let task = match value["lesson"].as_str() {
            Some(lesson) => {
                Task::Step { lesson: lesson.to_owned(), step: value["step"].as_u64()?.try_into().ok()? }
            }
            None => Task::Slide(Box::new(Slide::read(&value["slide"])?)),
        };
        let answer =
            if value["answer"].is_null() { None } else { Some(Attempt::of_value(&value["answer"])?) };
        Some(Self { task, answer })
    }
}

impl Work {
    pub fn write(&self) -> String {
        let items: Vec<String> = self.items.iter().map(Item::write).collect();
        format!(
            "{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\"name\":{},\"items\":[{}]}}\n",
            string(&self.name),
            items.join(",")
        )
    }

    pub fn read(text: &str) -> Result<Self, Error> {
        let root = read::json::versioned(text, "file of work", VERSION)?;
        let items = root["items"].as_array().filter(|items| items.len() <= MOST_SLIDES);
        let items =
            items.ok_or_else(|| Error::new(format!("work needs a list of at most {MOST_SLIDES} “items”")))?;
        let item = |(number, value)| {
            Item::read(value).ok_or_else(|| Error::new(format!("answer {number} is damaged")))
        };
        Ok(Self {
            name: slides::line(&root["name"]).unwrap_or_default(),
            items: (1..).zip(items).map(item).collect::<Result<_, _>>()?,
        })
    }
}
