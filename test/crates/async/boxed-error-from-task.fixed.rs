use std::error::Error;

async fn port(text: &str) -> Result<u16, Box<dyn Error + Send + Sync>> {
    Ok(text.parse()?)
}

#[tokio::main]
async fn main() {
    let task = tokio::spawn(async { port("80").await });
    println!("{:?}", task.await.unwrap().ok());
}
