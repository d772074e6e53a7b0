// expect: `?` couldn't convert the error to `Fault`

struct Fault;
struct Uart(u32);

fn open(baud: u32) -> Result<Uart, Fault> {
    Ok(Uart(baud))
}

wirewrap::container! {
    struct App -> Fault {
        try uart: Uart = open, with("9600".parse::<u32>()?);
    }
}

fn main() {}
