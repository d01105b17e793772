use serde::Deserialize;

#[derive(Deserialize)]
struct Settings<'a> {
    theme: &'a str,
}

fn main() {
    let input = br#"{"theme":"dark"}"#;
    let settings: Settings = serde_json::from_reader(&input[..]).unwrap();
    println!("{}", settings.theme);
}
