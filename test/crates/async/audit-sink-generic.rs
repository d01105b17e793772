use async_trait::async_trait;
use serde::Serialize;
use tokio::sync::Mutex;

#[async_trait]
trait AuditSink {
    async fn record<E: Serialize + Send>(&self, topic: &str, event: &E) -> usize;
}

#[derive(Default)]
struct MemorySink {
    lines: Mutex<Vec<String>>,
}

#[async_trait]
impl AuditSink for MemorySink {
    async fn record<E: Serialize + Send>(&self, topic: &str, event: &E) -> usize {
        let mut lines = self.lines.lock().await;
        let body = serde_json::to_string(event).expect("serialize");
        lines.push(format!("{topic} {body}"));
        lines.len()
    }
}

#[derive(Serialize)]
struct RoleChanged {
    user: u64,
    role: String,
}

#[tokio::main]
async fn main() {
    let sink = MemorySink::default();
    let ev = RoleChanged { user: 17, role: "billing".to_owned() };
    let n = sink.record("iam", &ev).await;
    println!("{} stored: {:?}", n, sink.lines.lock().await);
}
