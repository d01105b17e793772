use std::time::Duration;
use tokio::sync::mpsc;

#[tokio::main]
async fn main() {
    let (tx, mut rx) = mpsc::channel(4);
    tx.send(7).await.unwrap();
    let deadline = tokio::time::sleep(Duration::from_millis(20));
    loop {
        tokio::select! {
            Some(n) = rx.recv() => println!("got {n}"),
            _ = deadline => break,
        }
    }
}
