use futures::{stream, StreamExt};

#[tokio::main]
async fn main() {
    let mut doubled = std::pin::pin!(stream::iter(1..4).then(|n| async move { n * 2 }));
    while let Some(n) = doubled.next().await {
        println!("{n}");
    }
}
