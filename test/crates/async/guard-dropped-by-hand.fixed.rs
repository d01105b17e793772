use parking_lot::Mutex;
use std::sync::Arc;

#[tokio::main]
async fn main() {
    let queue = Arc::new(Mutex::new(vec![3, 4]));
    let worker = tokio::spawn(async move {
        let next = {
            let mut jobs = queue.lock();
            jobs.pop()
        };
        tokio::task::yield_now().await;
        next
    });
    println!("{:?}", worker.await.unwrap());
}
