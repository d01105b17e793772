trait Store {
    async fn load(&self, id: u32) -> String;
}

struct Memory;

impl Store for Memory {
    async fn load(&self, id: u32) -> String {
        format!("row {id}")
    }
}

async fn prefetch<S: Store + Send + Sync + 'static>(store: S) -> String {
    tokio::spawn(async move { store.load(4).await }).await.unwrap()
}

#[tokio::main]
async fn main() {
    println!("{}", prefetch(Memory).await);
}
