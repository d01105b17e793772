use rand::Rng;
use std::time::Duration;

async fn deliver(attempt: u32) -> Result<&'static str, &'static str> {
    if attempt < 3 { Err("503") } else { Ok("accepted") }
}

async fn deliver_with_backoff(hook: u32) -> Option<&'static str> {
    let mut rng = rand::thread_rng();
    for attempt in 1..=5 {
        match deliver(attempt).await {
            Ok(body) => return Some(body),
            Err(e) => println!("hook {hook} attempt {attempt}: {e}"),
        }
        let jitter: u64 = rng.gen_range(0..5);
        tokio::time::sleep(Duration::from_millis(2u64.pow(attempt) + jitter)).await;
    }
    None
}

#[tokio::main]
async fn main() {
    let task = tokio::spawn(deliver_with_backoff(17));
    println!("{:?}", task.await.unwrap());
}
