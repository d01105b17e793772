use rayon::prelude::*;
use std::collections::HashMap;

fn main() {
    let words = vec!["a", "b", "a"];
    let mut counts: HashMap<&str, usize> = HashMap::new();
    let counts_lock = std::sync::Mutex::new(&mut counts);
    words.par_iter().for_each(|word| {
        let mut counts_guard = counts_lock.lock().unwrap();
        let slot = counts_guard.entry(word).or_default();
        *slot += 1;
    });
    println!("{}", counts["a"]);
}
