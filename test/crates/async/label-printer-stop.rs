use tokio::sync::{mpsc, oneshot};

#[derive(Debug)]
struct Label {
    sku: String,
    copies: u32,
}

async fn print_loop(mut jobs: mpsc::Receiver<Label>, stop: oneshot::Receiver<()>) -> u32 {
    let mut printed = 0;
    loop {
        tokio::select! {
            biased;
            Some(job) = jobs.recv() => {
                println!("printing {} x{}", job.sku, job.copies);
                printed += job.copies;
            }
            _ = stop => {
                println!("got shutdown");
                break;
            }
        }
    }
    printed
}

#[tokio::main]
async fn main() {
    let (tx, rx) = mpsc::channel(8);
    let (stop_tx, stop_rx) = oneshot::channel();
    for (sku, copies) in [("A-100", 2), ("B-7", 5)] {
        tx.send(Label { sku: sku.into(), copies }).await.unwrap();
    }
    let h = tokio::spawn(print_loop(rx, stop_rx));
    stop_tx.send(()).unwrap();
    println!("total {}", h.await.unwrap());
}
