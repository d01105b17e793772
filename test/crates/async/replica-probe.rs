use futures::stream::{FuturesUnordered, StreamExt};

struct Prober {
    max_lag: usize,
}

impl Prober {
    async fn check(&self, addr: &str) -> (String, bool) {
        tokio::task::yield_now().await;
        let lag = addr.len(); // fake
        (addr.to_uppercase(), lag <= self.max_lag)
    }
}

#[tokio::main]
async fn main() {
    let prober = Prober { max_lag: 14 };
    let mut pending = FuturesUnordered::new();

    for (region, port) in [("eu", 5432), ("us-west", 5433), ("ap", 6432)] {
        let addr = format!("db-{}:{}", region, port);
        pending.push(prober.check(&addr));
    }

    let mut results = Vec::new();
    while let Some(r) = pending.next().await {
        results.push(r);
    }
    results.sort();
    for (addr, ok) in results {
        println!("{addr} {}", if ok { "healthy" } else { "lagging" });
    }
}
