use std::future::Future;

struct Client {
    tries: u32,
}

impl Client {
    async fn fetch(&mut self) -> Result<u32, ()> {
        self.tries += 1;
        if self.tries < 3 { Err(()) } else { Ok(self.tries) }
    }
}

async fn retry<F, Fut>(mut attempt: F) -> u32
where
    F: FnMut() -> Fut,
    Fut: Future<Output = Result<u32, ()>>,
{
    loop {
        if let Ok(value) = attempt().await {
            return value;
        }
    }
}

#[tokio::main]
async fn main() {
    let mut client = Client { tries: 0 };
    println!("{}", retry(|| async { client.fetch().await }).await);
}
