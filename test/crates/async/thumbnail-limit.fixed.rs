use std::sync::Arc;
use tokio::sync::Semaphore;
use tokio::time::{sleep, Duration};

const MAX_PARALLEL: usize = 2;

async fn make_thumb(name: String, width: u32) -> String {
    sleep(Duration::from_millis(3)).await;
    format!("{}@{}px", name.trim_end_matches(".png"), width)
}

#[tokio::main]
async fn main() -> anyhow::Result<()> {
    let uploads = vec!["cat.png", "roof.png", "scan_04.png", "logo.png"];
    let limiter = Arc::new(Semaphore::new(MAX_PARALLEL));
    let mut handles = vec![];

    for u in uploads {
        // wait here so we never have more than N tasks alive
        let permit = limiter.clone().acquire_owned().await?;
        let name = u.to_string();
        handles.push(tokio::spawn(async move {
            let out = make_thumb(name, 128).await;
            drop(permit);
            out
        }));
    }

    for h in handles {
        println!("{}", h.await?);
    }
    Ok(())
}
