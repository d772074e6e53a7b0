//! A shaku module as the parent.

use std::sync::Arc;

use shaku::{HasComponent, Interface};
use wirewrap::Provides;

use crate::services::{Basket, Checkout, FlatTax, FlatTaxParameters, Ledger, RunningTotal, Tax};

shaku::module! {
    pub Legacy {
        components = [FlatTax, RunningTotal],
        providers = []
    }
}

impl Legacy {
    pub fn with_tax(percent: u64) -> Self {
        Self::builder().with_component_parameters::<FlatTax>(FlatTaxParameters { percent }).build()
    }
}

// The whole bridge: every component of the module, and nothing else, by reference or shared.

impl<'a, I: Interface + ?Sized> Provides<'a, &'a I> for Legacy
where
    Self: HasComponent<I>,
{
    fn provide(&'a self) -> &'a I {
        self.resolve_ref()
    }
}

impl<I: Interface + ?Sized> Provides<'_, Arc<I>> for Legacy
where
    Self: HasComponent<I>,
{
    fn provide(&self) -> Arc<I> {
        self.resolve()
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
