use std::cell::RefCell;
use std::sync::Arc;

struct Service {
    hits: RefCell<u32>,
}

impl Service {
    async fn handle(&self) {
        tokio::task::yield_now().await;
        *self.hits.borrow_mut() += 1;
    }
}

#[tokio::main]
async fn main() {
    let service = Arc::new(Service { hits: RefCell::new(0) });
    let handle = Arc::clone(&service);
    tokio::spawn(async move { handle.handle().await }).await.unwrap();
    println!("{}", service.hits.borrow());
}
