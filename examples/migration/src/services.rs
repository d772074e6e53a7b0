//! The application's services. The `Component` derives are left from shaku, and go when it does.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use shaku::{Component, Interface};

pub trait Tax: Interface {
    /// Adds the tax to an amount in cents, rounding down.
    fn gross(&self, net: u64) -> u64;
}

#[derive(Component)]
#[shaku(interface = Tax)]
pub struct FlatTax {
    pub percent: u64,
}

impl Tax for FlatTax {
    fn gross(&self, net: u64) -> u64 {
        net + net * self.percent / 100
    }
}

pub trait Ledger: Interface {
    fn book(&self, cents: u64);
    fn total(&self) -> u64;
}

#[derive(Component, Default)]
#[shaku(interface = Ledger)]
pub struct RunningTotal {
    #[shaku(default)]
    cents: AtomicU64,
}

impl Ledger for RunningTotal {
    fn book(&self, cents: u64) {
        self.cents.fetch_add(cents, Ordering::Relaxed);
    }

    fn total(&self) -> u64 {
        self.cents.load(Ordering::Relaxed)
    }
}

/// The net prices of one purchase, in cents.
pub struct Basket(pub Vec<u64>);

/// The service that has moved. It borrows one dependency and shares the other.
pub struct Checkout<'a> {
    tax: &'a dyn Tax,
    ledger: Arc<dyn Ledger>,
    basket: &'a Basket,
}

impl<'a> Checkout<'a> {
    pub fn new(tax: &'a dyn Tax, ledger: Arc<dyn Ledger>, basket: &'a Basket) -> Self {
        Self { tax, ledger, basket }
    }

    /// Books the basket's gross price, and returns it.
    pub fn pay(&self) -> u64 {
        let gross: u64 = self.tax.gross(self.basket.0.iter().sum());
        self.ledger.book(gross);
        gross
    }
}
