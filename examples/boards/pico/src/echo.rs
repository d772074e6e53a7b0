//! A TCP echo server, for any network interface.

use embassy_net::{Config, Stack, tcp::TcpSocket};
use embassy_rp::clocks::RoscRng;
use embassy_time::Duration;
use embedded_io_async::Write;

const PORT: u16 = 7;

pub fn dhcp() -> Config {
    Config::dhcpv4(Default::default())
}

pub fn random_seed() -> u64 {
    RoscRng.next_u64()
}

/// Serves one client at a time.
#[embassy_executor::task]
pub async fn echo_task(stack: Stack<'static>) -> ! {
    let [mut received, mut sent, mut chunk]: [[u8; 1024]; 3] = [[0; 1024]; 3];
    stack.wait_config_up().await;
    loop {
        let mut socket: TcpSocket<'_> = TcpSocket::new(stack, &mut received, &mut sent);
        socket.set_timeout(Some(Duration::from_secs(30)));
        if socket.accept(PORT).await.is_err() {
            continue;
        }
        while let Ok(length @ 1..) = socket.read(&mut chunk).await {
            if socket.write_all(&chunk[..length]).await.is_err() {
                break;
            }
        }
        socket.close();
        // The client may be gone already.
        _ = socket.flush().await;
    }
}
