use parking_lot::Mutex;
use std::sync::Arc;

#[tokio::main]
async fn main() {
    let queue = Arc::new(Mutex::new(vec![3, 4]));
    let worker = tokio::spawn(async move {
        let mut jobs = queue.lock();
        let next = jobs.pop();
        drop(jobs);
        tokio::task::yield_now().await;
        next
    });
    println!("{:?}", worker.await.unwrap());
}
