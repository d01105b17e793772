use futures::prelude::*;

#[derive(Default)]
struct Txn {
    statements: Vec<String>,
}

impl Txn {
    async fn execute(&mut self, sql: &str) {
        tokio::task::yield_now().await;
        self.statements.push(sql.to_owned());
    }
}

async fn with_txn<F, Fut>(body: F) -> usize
where
    F: FnOnce(&mut Txn) -> Fut,
    Fut: Future<Output = ()>,
{
    let mut txn = Txn::default();
    body(&mut txn).await;
    println!("COMMIT {:?}", txn.statements);
    txn.statements.len()
}

#[tokio::main]
async fn main() {
    let n = with_txn(|tx| async move {
        tx.execute("debit alice 10").await;
        tx.execute("credit bob 10").await;
    })
    .await;
    println!("{n} statements");
}
