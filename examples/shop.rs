//! A shop that is wired once and runs twice: with its real services, and with two replaced.
//!
//! `cargo run --example shop`

use std::cell::{RefCell, RefMut};
use std::collections::BTreeMap;

// The services are plain Rust: each constructor's signature says what it depends on.

#[derive(Debug, PartialEq)]
enum Refusal {
    UnknownUser,
    UnknownProduct,
    Declined,
}

/// Each product's price in cents.
struct Products(BTreeMap<&'static str, u32>);

/// Each user's mail address.
struct Users(BTreeMap<&'static str, &'static str>);

trait Payments {
    fn charge(&self, user: &str, cents: u32) -> Result<(), Refusal>;
}

trait Mailer {
    fn send(&self, address: &str, text: &str);
}

/// Takes payments out of the credit that each user has left, in cents.
struct Accounts(RefCell<BTreeMap<&'static str, u32>>);

impl Accounts {
    fn new(users: &Users, credit: u32) -> Self {
        Self(RefCell::new(users.0.keys().map(|&user| (user, credit)).collect()))
    }
}

impl Payments for Accounts {
    fn charge(&self, user: &str, cents: u32) -> Result<(), Refusal> {
        let mut accounts: RefMut<'_, BTreeMap<&str, u32>> = self.0.borrow_mut();
        let credit: &mut u32 = accounts.get_mut(user).ok_or(Refusal::UnknownUser)?;
        *credit = credit.checked_sub(cents).ok_or(Refusal::Declined)?;
        Ok(())
    }
}

struct Console;

impl Mailer for Console {
    fn send(&self, address: &str, text: &str) {
        println!("  mail to {address}: {text}");
    }
}

struct Orders<'a> {
    products: &'a Products,
    users: &'a Users,
    payments: &'a dyn Payments,
    mailer: &'a dyn Mailer,
}

impl<'a> Orders<'a> {
    fn new(products: &'a Products, users: &'a Users, payments: &'a dyn Payments, mailer: &'a dyn Mailer) -> Self {
        Self { products, users, payments, mailer }
    }

    /// Charges the user, mails a receipt and returns the price.
    fn place(&self, user: &str, product: &str) -> Result<u32, Refusal> {
        let address: &str = self.users.0.get(user).ok_or(Refusal::UnknownUser)?;
        let cents: u32 = *self.products.0.get(product).ok_or(Refusal::UnknownProduct)?;
        self.payments.charge(user, cents)?;
        self.mailer.send(address, &format!("{product}, {cents} cents"));
        Ok(cents)
    }
}

wirewrap::partial! {
    /// The wiring, written once.
    struct Shop<'a> {
        products: Products = || Products([("kettle", 3000), ("tea", 450)].into());
        users: Users = || Users([("guest", "guest@example.com"), ("member", "member@example.com")].into());
        payments: Accounts as dyn Payments, with(_, 5000);
        mailer: Console as dyn Mailer = || Console;
        orders: Orders<'a>;
    }
}

wirewrap::container! {
    struct Live<'a> extends Shop<'a> {}
}

/// Accepts every payment, and remembers the amounts.
#[derive(Default)]
struct Till(RefCell<Vec<u32>>);

impl Payments for Till {
    fn charge(&self, _user: &str, cents: u32) -> Result<(), Refusal> {
        self.0.borrow_mut().push(cents);
        Ok(())
    }
}

/// Keeps the mail instead of sending it.
#[derive(Default)]
struct Outbox(RefCell<Vec<String>>);

impl Mailer for Outbox {
    fn send(&self, address: &str, text: &str) {
        self.0.borrow_mut().push(format!("{address}: {text}"));
    }
}

wirewrap::container! {
    /// The same shop. `orders` gets the replacements without being mentioned.
    struct Rehearsal<'a> extends Shop<'a> {
        override payments: Till as dyn Payments = Till::default;
        override mailer: Outbox as dyn Mailer = Outbox::default;
    }
}

/// The second kettle costs more than the credit that is left.
fn go_shopping(orders: &Orders<'_>) -> [Result<u32, Refusal>; 3] {
    ["kettle", "kettle", "tea"].map(|product: &str| orders.place("member", product))
}

fn main() {
    println!("With the real services:");
    let live: Live<'_> = Live::new();
    println!("  orders: {:?}", go_shopping(live.orders()));
    println!("  credit left: {:?}", live.payments().0.borrow());

    println!("\nWith payments and mail replaced:");
    let rehearsal: Rehearsal<'_> = Rehearsal::new();
    println!("  orders: {:?}", go_shopping(rehearsal.orders()));
    println!("  till: {:?}", rehearsal.payments().0.borrow());
    println!("  outbox: {:?}", rehearsal.mailer().0.borrow());

    print!("\n{}", Rehearsal::GRAPH);
}

#[test]
fn the_real_accounts_decline_what_a_user_cannot_afford() {
    let shop = Live::new();
    assert_eq!(go_shopping(shop.orders()), [Ok(3000), Err(Refusal::Declined), Ok(450)]);
    assert_eq!(*shop.payments().0.borrow(), [("guest", 5000), ("member", 1550)].into());
}

#[test]
fn orders_reach_both_replacements() {
    let shop = Rehearsal::new();
    assert_eq!(go_shopping(shop.orders()), [Ok(3000), Ok(3000), Ok(450)]);
    assert_eq!(*shop.payments().0.borrow(), [3000, 3000, 450]);
    let kettle = "member@example.com: kettle, 3000 cents";
    assert_eq!(*shop.mailer().0.borrow(), [kettle, kettle, "member@example.com: tea, 450 cents"]);
}

#[test]
fn an_invalid_order_is_neither_charged_nor_mailed() {
    let shop = Rehearsal::new();
    assert_eq!(shop.orders().place("nobody", "tea"), Err(Refusal::UnknownUser));
    assert_eq!(shop.orders().place("guest", "coffee"), Err(Refusal::UnknownProduct));
    assert!(shop.payments().0.borrow().is_empty() && shop.mailer().0.borrow().is_empty());
}
