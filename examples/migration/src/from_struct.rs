//! A hand-wired struct as the parent.

use std::sync::Arc;

use wirewrap::Provides;

use crate::services::{Basket, Checkout, FlatTax, Ledger, RunningTotal, Tax};

pub struct Legacy {
    pub tax: FlatTax,
    pub ledger: Arc<dyn Ledger>,
}

impl Legacy {
    pub fn with_tax(percent: u64) -> Self {
        Self { tax: FlatTax { percent }, ledger: Arc::new(RunningTotal::default()) }
    }
}

// The bridge: one impl for each type on offer.

impl<'a> Provides<'a, &'a dyn Tax> for Legacy {
    fn provide(&'a self) -> &'a dyn Tax {
        &self.tax
    }
}

impl Provides<'_, Arc<dyn Ledger>> for Legacy {
    fn provide(&self) -> Arc<dyn Ledger> {
        Arc::clone(&self.ledger)
    }
}

wirewrap::container! {
    pub struct Purchase<'a, 'p> {
        parent legacy: &'p Legacy;
        pub inherit tax: &'p dyn Tax;
        pub inherit ledger: Arc<dyn Ledger>;
        input basket: Basket;
        pub checkout: Checkout<'a>;
    }
}
