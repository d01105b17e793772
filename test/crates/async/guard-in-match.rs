use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

async fn run(job: u8) {
    tokio::task::yield_now().await;
    println!("job {job}");
}

#[tokio::main]
async fn main() {
    let jobs = Arc::new(Mutex::new(VecDeque::from([1, 2])));
    tokio::spawn(async move {
        if let Some(job) = jobs.lock().unwrap().pop_front() {
            run(job).await;
        }
    })
    .await
    .unwrap();
}
