use std::sync::Mutex;
use std::sync::Arc;

struct Service {
    hits: Mutex<u32>,
}

impl Service {
    async fn handle(&self) {
        tokio::task::yield_now().await;
        *self.hits.lock().unwrap() += 1;
    }
}

#[tokio::main]
async fn main() {
    let service = Arc::new(Service { hits: Mutex::new(0) });
    let handle = Arc::clone(&service);
    tokio::spawn(async move { handle.handle().await }).await.unwrap();
    println!("{}", service.hits.lock().unwrap());
}
