use rayon::prelude::*;
use std::collections::HashMap;

fn main() {
    let words = vec!["a", "b", "a"];
    let mut counts: HashMap<&str, usize> = HashMap::new();
    words.par_iter().for_each(|word| {
        let slot = counts.entry(word).or_default();
        *slot += 1;
    });
    println!("{}", counts["a"]);
}
