use std::sync::Arc;
use tokio::sync::Mutex;

async fn save(count: u32) {
    tokio::task::yield_now().await;
    println!("saved {count}");
}

#[tokio::main]
async fn main() {
    let visits: Arc<Mutex<u32>> = Arc::new(Mutex::new(0));
    let shared = Arc::clone(&visits);
    tokio::spawn(async move {
        let mut count = shared.lock().await;
        *count += 1;
        save(*count).await;
        *count += 1;
    })
    .await
    .unwrap();
    println!("{}", visits.lock().await);
}
