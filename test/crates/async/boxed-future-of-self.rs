use futures::future::{BoxFuture, FutureExt};

struct Catalog {
    titles: Vec<String>,
}

impl Catalog {
    fn count(&self) -> BoxFuture<'static, usize> {
        async move { self.titles.len() }.boxed()
    }
}

#[tokio::main]
async fn main() {
    let catalog = Catalog { titles: vec!["Emma".into()] };
    println!("{}", catalog.count().await);
}
