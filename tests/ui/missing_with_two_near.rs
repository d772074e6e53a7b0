// expect: if it is bound, check its form

wirewrap::container! {
    struct App {
        const baud: u32 = 9600;
        named input clock: u32;
        period: f32 = |baud: &u32| 1.0 / *baud as f32;
    }
}

fn main() {}
