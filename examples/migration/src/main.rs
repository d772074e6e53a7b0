//! Makes one purchase on each parent, and reads the ledger the old way.

use migration::services::{Basket, Ledger};
use migration::{from_shaku, from_struct};
use shaku::HasComponent;

fn main() {
    let module: from_shaku::Legacy = from_shaku::Legacy::with_tax(20);
    let paid: u64 = from_shaku::Purchase::new(&module, Basket(vec![300, 700])).checkout().pay();
    let ledger: &dyn Ledger = module.resolve_ref();
    println!("shaku module: paid {paid}, and its ledger holds {}", ledger.total());

    let wired: from_struct::Legacy = from_struct::Legacy::with_tax(10);
    let paid: u64 = from_struct::Purchase::new(&wired, Basket(vec![300, 700])).checkout().pay();
    println!("hand-wired struct: paid {paid}, and its ledger holds {}", wired.ledger.total());

    print!("\n{}", from_shaku::Purchase::GRAPH);
}
