use std::sync::{Arc, Mutex};

struct Link {
    sent: usize,
}

impl Link {
    async fn send(&mut self, text: &str) {
        tokio::task::yield_now().await;
        self.sent += text.len();
    }
}

#[derive(Clone)]
struct Radio {
    link: Arc<Mutex<Link>>,
    name: Arc<Mutex<String>>,
}

impl Radio {
    async fn call(&self, text: &str) {
        self.link.lock().unwrap().send(text).await;
    }

    fn rename(&self, name: &str) {
        *self.name.lock().unwrap() = name.to_string();
    }
}

#[tokio::main]
async fn main() {
    let radio = Radio { link: Arc::new(Mutex::new(Link { sent: 0 })), name: Arc::default() };
    radio.rename("north");
    let other = radio.clone();
    tokio::spawn(async move { other.call("mayday").await }).await.unwrap();
    println!("{}", radio.link.lock().unwrap().sent);
}
