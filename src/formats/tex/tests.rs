use super::*;
use crate::formats::write::prose;
use crate::graph::Random;

fn written(text: &str) -> String {
    prose::write(text, &|_| true)
}

#[test]
fn lines_emphasis_and_displays_are_read() {
    let italic = Style { is_italic: true, ..Style::default() };
    let read = runs("An \\emph{even {circuit}} costs \\$5:\n\\[ a \\]\nso -- $b$");
    assert_eq!(read[1], Run::Text("even {circuit}".into(), italic));
    assert_eq!(read[2], Run::Text(" costs $5:".into(), Style::default()));
    assert!(
        matches!(&read[3], Run::Formula(formula) if formula.is_displayed && formula.tex == Ok(" a ".into()))
    );
    assert_eq!(read[4], Run::Text("so – ".into(), Style::default()));
    assert_eq!(written("a\n\\textbf{b} $\\mbox{if $x$}$"), "a\\par\n\\textbf{b} $\\text {if $x$}$");
}

#[test]
fn a_theorem_from_a_paper_shows_no_command() {
    let read = runs("\\noindent {\\bf Theorem.} See \\cite{DM} and \\cite[Lemma~2]{V}.");
    let bold = Style { is_bold: true, ..Style::default() };
    let rest = Run::Text(" See [DM] and [V, Lemma 2].".into(), Style::default());
    assert_eq!(read, [Run::Text("Theorem.".into(), bold), rest]);
    assert_eq!(stray_command("\\noindentation \\cite{DM"), Some("\\noindentation".into()));
}

#[test]
fn a_refusal_names_its_cause() {
    for (text, cause) in [
        ("$\\input{x}$", "\\input "),
        ("$\\def\\x{\\x}\\x$", "\\def "),
        ("$\\href{a}{b}$", "\\href "),
        ("$\\overlin{B}$", "\\overlin "),
        ("$\\end{frame}$", "\\end{frame}"),
        ("$^^5cinput$", "^^"),
        ("$^\\notag^5cinput$", "^^"),
        ("$x % y$", "\\%"),
        ("$a\\]b$", "\\] "),
        ("${{{{{{{{{x}}}}}}}}}$", "8 deep"),
    ] {
        let refusal = formulas(text).next().unwrap().tex.unwrap_err();
        assert!(refusal.contains(cause), "{text}: {refusal}");
    }
    assert_eq!(stray_command("$\\alpha$ and \\alpha"), Some("\\alpha".into()));
    assert_eq!(formulas(&"$x$ ".repeat(300)).filter(|formula| formula.tex.is_ok()).count(), MOST_FORMULAS);
}

#[test]
fn what_the_library_refuses_reaches_tex_as_text() {
    assert_eq!(prose::write("$x_1_2$", &|_| false), "\\$x\\_1\\_2\\$");
}

#[test]
fn signs_reach_tex_as_themselves() {
    let tex = written("x₁ − y² § Dvořák, Vojtěch ≤ $α^β ≤ x₁$");
    assert!(!tex.contains("U+"), "{tex}");
    assert!(
        ["_{1}", "^{2}", "\\S", "\\v{e}", "\\leq", "^{\\ensuremath{\\beta}}"]
            .iter()
            .all(|sign| tex.contains(sign)),
        "{tex}"
    );
}

#[test]
fn no_text_makes_a_command_that_is_not_plain() {
    const PIECES: [&str; 22] = [
        "$",
        "$",
        "$$",
        "\\",
        "\\[",
        "\\]",
        "{",
        "}",
        "^",
        "\\notag",
        "\\label{a}",
        "\\emph{",
        "\\begin{align}",
        "\\end{align}",
        "\\in",
        "put",
        "input",
        "\\input",
        "%",
        "\n",
        "\\mbox",
        "5c",
    ];
    let mut random = Random::seeded(1);
    for _ in 0..20_000 {
        let text: String = (0..random.below(12)).map(|_| PIECES[random.below(PIECES.len())]).collect();
        // TeX reads two backslashes as one command.
        let tex = written(&text).replace("\\\\", " ");
        assert!(
            !tex.contains("\\input") && !tex.contains("^^") && !tex.replace("\\%", "").contains('%'),
            "{text:?}: {tex}"
        );
    }
}

#[test]
fn accents_and_ties_are_read_as_latex_reads_them() {
    let typed = r#"H\"aggkvist, H{\`a}--Morey, Vojt\v{e}ch, Erd\H os, Theorem~3; {\cite} \c"#;
    let shown = "Häggkvist, Hà–Morey, Vojtěch, Erdős, Theorem\u{a0}3; {\\cite} \\c";
    assert_eq!(runs(typed), [Run::Text(shown.into(), Style::default())]);
    assert_eq!(formulas(r"$\mathbbm{k}$").next().unwrap().tex.as_deref(), Ok(r"{\Bbbk}"));
}
