use serde::Deserialize;

#[derive(Deserialize)]
struct Settings {
    theme: String,
}

fn main() {
    let input = br#"{"theme":"dark"}"#;
    let settings: Settings = serde_json::from_reader(&input[..]).unwrap();
    println!("{}", settings.theme);
}
