use async_trait::async_trait;
use std::sync::Arc;

#[async_trait]
trait Plugin {
    async fn run(&self) -> u8;
}

struct One;

#[async_trait]
impl Plugin for One {
    async fn run(&self) -> u8 {
        1
    }
}

#[tokio::main]
async fn main() {
    let plugin: Arc<dyn Plugin> = Arc::new(One);
    let task = tokio::spawn(async move { plugin.run().await });
    println!("{}", task.await.unwrap());
}
