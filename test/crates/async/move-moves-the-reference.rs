async fn greet_all(names: &[String], greeting: &str) {
    let mut tasks = Vec::new();
    for name in names {
        tasks.push(tokio::spawn(async move { format!("{greeting}, {name}") }));
    }
    for task in tasks {
        println!("{}", task.await.unwrap());
    }
}

#[tokio::main]
async fn main() {
    greet_all(&["Ana".to_string(), "Ben".to_string()], "Hello").await;
}
