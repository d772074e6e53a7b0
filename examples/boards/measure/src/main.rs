//! Prints the comparison as Markdown. `../table` builds the images, and runs this in its folder.

mod image;
mod programs;
mod stack;
mod wiring;

use std::process::ExitCode;
use std::{env, fs};

use programs::{Image, PROGRAMS, Program, SIZE_LIMIT};
use wiring::Wiring;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// One figure: by hand, and with wirewrap.
type Pair = [u64; 2];

fn main() -> ExitCode {
    match report() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn report() -> Result<()> {
    let strict: bool = match env::args().skip(1).collect::<Vec<String>>().as_slice() {
        [] => false,
        [flag] if flag == "--strict" => true,
        _ => return Err("the only option is --strict".into()),
    };
    let mut verdict: Verdict = Verdict::default();

    println!("| Program | Lines | `unwrap`s | `Cell`s | `StaticCell`s | Wrapper types |");
    println!("|---|---|---|---|---|---|");
    for program in &PROGRAMS {
        println!("| {} | {} |", program.name, source_row(program, &mut verdict)?.join(" | "));
    }
    println!("\n| Program | Flash | Static RAM | Stack | Static RAM and stack |");
    println!("|---|---|---|---|---|");
    for program in &PROGRAMS {
        for image in program.images {
            let name: String = format!("{}, {}", program.name, image.board);
            println!("| {name} | {} |", image_row(&name, image, &mut verdict)?.join(" | "));
        }
    }

    if strict && !verdict.excesses.is_empty() {
        return Err(format!("over the limit: {}", verdict.excesses.join("; ")).into());
    }
    Ok(())
}

fn source_row(program: &Program, verdict: &mut Verdict) -> Result<Vec<String>> {
    let [mut hand, mut wired]: [Wiring; 2] = Default::default();
    for path in program.sources {
        hand.add(str::from_utf8(&read(path, "hand")?)?)?;
    }
    for path in program.sources.iter().chain(&program.partial) {
        wired.add(str::from_utf8(&read(path, "wired")?)?)?;
    }
    if hand.rest != wired.rest {
        return Err(format!("{}: the uncounted rest of the wirings differs", program.name).into());
    }

    let mut row: Vec<String> = vec![ratio([hand.lines, wired.lines])];
    for (what, [hand, wired]) in [
        ("unwraps", [hand.unwraps, wired.unwraps]),
        ("Cells", [hand.cells, wired.cells]),
        ("StaticCells", [hand.static_cells, wired.static_cells]),
        ("wrapper types", [hand.types, wired.types]),
    ] {
        row.push(change([hand, wired]) + verdict.judge(program.name, what, wired, hand));
    }
    Ok(row)
}

fn image_row(name: &str, image: &Image, verdict: &mut Verdict) -> Result<[String; 4]> {
    let [mut flash, mut statics, mut stack, mut ram]: [Pair; 4] = Default::default();
    for (index, wiring) in ["hand", "wired"].into_iter().enumerate() {
        let bytes: Vec<u8> =
            read(&format!("target/{}/release/{}", image.target, image.binary), wiring)?;
        let file: object::File<'_> = object::File::parse(bytes.as_slice())?;
        flash[index] = image::flash(&file);
        statics[index] = image::static_ram(&file);
        stack[index] = stack::of_start(&file)?;
        ram[index] = statics[index] + stack[index];
    }
    let mut size = |what: &str, pair @ [hand, wired]: Pair, percent: u64| {
        ratio(pair) + verdict.judge(name, what, wired, hand * percent / 100)
    };
    Ok([
        size("flash", flash, SIZE_LIMIT),
        change(statics),
        change(stack),
        size("RAM", ram, image.ram_limit),
    ])
}

#[derive(Default)]
struct Verdict {
    excesses: Vec<String>,
}

impl Verdict {
    /// Returns the remark that the table puts after the figure.
    fn judge(&mut self, name: &str, what: &str, value: u64, limit: u64) -> &'static str {
        if value <= limit {
            return "";
        }
        self.excesses.push(format!("{what} of {name}: {value}, where {limit} is allowed"));
        ", over its limit"
    }
}

fn change([hand, wired]: Pair) -> String {
    format!("{hand} → {wired}")
}

fn ratio(pair @ [hand, wired]: Pair) -> String {
    format!("{} ({:.3}x)", change(pair), wired as f64 / hand as f64)
}

fn read(pattern: &str, wiring: &str) -> Result<Vec<u8>> {
    let path: String = pattern.replace('*', wiring);
    Ok(fs::read(&path).map_err(|error| format!("{path}: {error}"))?)
}
