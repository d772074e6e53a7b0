// expect: but the binding is injected by value, as `u32`

wirewrap::container! {
    struct App {
        const baud: u32 = 9600;
        period: f32 = |baud: &u32| 1.0 / *baud as f32, with(_);
    }
}

fn main() {}
