use crate::app::submissions::{self, Marked};
use crate::app::words::counted;
use crate::app::{Action, exporting};
use crate::web::components::controls::{Button, Sketch, TextField};
use crate::web::components::rich_text::RichText;
use crate::web::hooks::use_dispatch;
use crate::web::typeset::{prose, text};
use std::rc::Rc;
use yew::prelude::*;

fn answer(marked: &Marked) -> Html {
    let (title, question) = match marked.is_of_slide {
        true => (
            html!(<RichText text={marked.title.clone()} is_line=true />),
            html!(<RichText text={marked.question.clone()} />),
        ),
        false => (marked.title.as_str().into(), prose(&marked.question)),
    };
    let verdict = match &marked.verdict {
        Some(Ok(praise)) => html!(<p class="holds"><b>{ "✓ Right. " }</b>{ text(praise) }</p>),
        Some(Err(reason)) => html!(<p class="fails"><b>{ "✗ Not right. " }</b>{ text(reason) }</p>),
        None => html!(<p class="fails"><b>{ "No answer." }</b></p>),
    };
    html! {
        <li>
            <Sketch label="The graph, with the answer lit" figure={marked.figure.clone()} />
            <div>
                <p><b>{ title }</b>{ " " }<span class="muted">{ question }</span></p>
                <p>{ text(&marked.given) }</p>
                { verdict }
            </div>
        </li>
    }
}

/// `name` is the student's, if it is known.
pub fn answers(name: &str, marked: &[Marked]) -> Html {
    let right = marked.iter().filter(|marked| matches!(marked.verdict, Some(Ok(_)))).count();
    let whose = if name.trim().is_empty() { String::new() } else { format!("{name}: ") };
    html! {
        <>
            <p class="outcome">
                { format!("{whose}{right} right, of {}. Each was checked just now.", counted(marked.len() as u64, "exercise")) }
            </p>
            <ol class="answers" aria-label="Answers">{ for marked.iter().map(answer) }</ol>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: String,
    pub link: String,
    pub marked: Rc<[Marked]>,
}

#[component]
pub fn HandIn(Props { name, link, marked }: &Props) -> Html {
    let type_name = use_dispatch().on(|name| Action::Submissions(submissions::Action::TypeName(name)));
    html! {
        <div class="hand-in">
            <p class="muted">
                { "Send your teacher the link or the file. Either holds all the answers below. Nothing is uploaded." }
            </p>
            <div class="row">
                <TextField label="Your name" value={name.clone()} is_name=false onchange={type_name} />
            </div>
            <div class="row">
                <input type="text" aria-label="Link to your work" readonly=true value={link.clone()} />
                <Button
                    label="Copy the link"
                    class="primary"
                    action={Action::Export(exporting::Action::CopyText(link.clone()))}
                />
                <Button
                    label="Download the file"
                    action={Action::Submissions(submissions::Action::Download)}
                />
            </div>
            { answers("", marked) }
        </div>
    }
}
