//! The harness of a program with hosts. It prints the value of each one's root.

mod services;
mod wiring;

fn main() {
    for host in std::hint::black_box(wiring::HOSTS) {
        println!("{}", host());
    }
}
