use std::ptr;
use std::sync::Arc;

use migration::services::{Basket, Checkout, FlatTax, Ledger, Tax};
use migration::{from_shaku, from_struct};
use shaku::HasComponent;

#[test]
fn children_use_the_shaku_modules_own_instances() {
    let module = from_shaku::Legacy::with_tax(20);
    let (tax, ledger): (&dyn Tax, Arc<dyn Ledger>) = (module.resolve_ref(), module.resolve());
    for (net, gross) in [(1000, 1200), (50, 60)] {
        let purchase = from_shaku::Purchase::new(&module, Basket(vec![net]));
        assert_eq!(purchase.checkout().pay(), gross);
        assert!(ptr::addr_eq(purchase.tax(), tax) && Arc::ptr_eq(&purchase.ledger(), &ledger));
    }
    assert_eq!(ledger.total(), 1260);
}

#[test]
fn children_use_the_structs_own_fields() {
    let wired = from_struct::Legacy::with_tax(10);
    for (net, gross) in [(1000, 1100), (50, 55)] {
        let purchase = from_struct::Purchase::new(&wired, Basket(vec![net]));
        assert_eq!(purchase.checkout().pay(), gross);
        assert!(ptr::addr_eq(purchase.tax(), &wired.tax) && Arc::ptr_eq(&purchase.ledger(), &wired.ledger));
    }
    assert_eq!(wired.ledger.total(), 1155);
}

#[test]
fn a_component_inherited_for_the_parents_lifetime_outlives_the_child() {
    let module = from_shaku::Legacy::with_tax(20);
    let tax = from_shaku::Purchase::new(&module, Basket(vec![])).tax();
    assert_eq!(tax.gross(100), 120);
}

#[test]
fn shakus_own_override_reaches_the_child() {
    let module = from_shaku::Legacy::builder().with_component_override::<dyn Tax>(Box::new(FlatTax { percent: 50 })).build();
    assert_eq!(from_shaku::Purchase::new(&module, Basket(vec![40, 60])).checkout().pay(), 150);
}

#[test]
fn the_next_service_moves_over_with_an_override_and_the_module_keeps_its_own() {
    wirewrap::container! {
        struct Purchase<'a, 'p> {
            parent legacy: &'p from_shaku::Legacy;
            inherit ledger: Arc<dyn Ledger>;
            override tax: FlatTax as dyn Tax = || FlatTax { percent: 5 };
            input basket: Basket;
            checkout: Checkout<'a>;
        }
    }
    let module = from_shaku::Legacy::with_tax(20);
    assert_eq!(Purchase::new(&module, Basket(vec![100])).checkout().pay(), 105);
    let (tax, ledger): (&dyn Tax, &dyn Ledger) = (module.resolve_ref(), module.resolve_ref());
    assert_eq!((tax.gross(100), ledger.total()), (120, 105));
}
