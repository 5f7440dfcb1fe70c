//! Does what `wasm-bindgen --target web MODULE --out-dir FOLDER` does. That command takes minutes longer
//! to compile, for the sake of a test runner and its web server.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("usage: bindgen-step MODULE FOLDER".into()) };
    let mut bindgen = Bindgen::new();
    // The names of functions stay, for wasm-opt to sort by. It then drops them.
    bindgen.input_path(module).web(true)?.typescript(true).omit_default_module_path(false);
    Ok(bindgen.generate(folder)?)
}
