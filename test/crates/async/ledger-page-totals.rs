use futures::{stream, StreamExt};
use std::collections::BTreeMap;
use std::time::Duration;

async fn fetch_page(n: u32) -> Vec<(&'static str, i64)> {
    tokio::time::sleep(Duration::from_millis(2)).await;
    match n {
        0 => vec![("EUR", 1200), ("USD", 300)],
        1 => vec![("EUR", -200)],
        _ => vec![("GBP", 75), ("USD", 25)],
    }
}

async fn to_minor_units(amount: i64) -> i64 {
    // will call the fx service later
    amount * 100
}

#[tokio::main]
async fn main() {
    let mut totals: BTreeMap<&str, i64> = BTreeMap::new();

    stream::iter(0..3)
        .map(fetch_page)
        .buffered(2)
        .for_each(|page| async {
            for (ccy, amount) in page {
                let minor = to_minor_units(amount).await;
                *totals.entry(ccy).or_default() += minor;
            }
        })
        .await;

    for (ccy, sum) in &totals {
        println!("{ccy}: {sum}");
    }
}
