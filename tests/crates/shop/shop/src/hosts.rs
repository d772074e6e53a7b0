use std::sync::Arc;

use accounts::Users;
use audit::{Audit, Db};
use sales::Orders;

use crate::wiring::{Core, Request};

#[derive(Debug)]
struct Named(&'static str);

impl Db for Named {
    fn name(&self) -> &'static str {
        self.0
    }
}

di::container! { struct Cloud: Sync extends Core { arc db: Named as dyn Db = || Named("postgres"); } }
di::container! { struct Local: Sync extends Core { arc db: Named as dyn Db = || Named("sqlite"); } }
di::container! { struct Fixture: Sync + Replaceable extends Core { needs ..; } }

#[test]
fn one_request_serves_both_back_ends_and_the_fixture() {
    let fixture = Fixture::new().replace::<Arc<dyn Db>>(Arc::new(Named("mock"))).into_started();
    let handles: [Core::Handle; 3] = [Arc::new(Cloud::new()).into(), Arc::new(Local::new()).into(), Arc::new(fixture).into()];
    assert_eq!(handles.map(|app| Request::new(app).reply()), ["postgres 10 20", "sqlite 10 20", "mock 10 20"]);
}

#[test]
fn the_partial_that_two_crates_extend_is_there_once() {
    let app = Local::new();
    assert!(Arc::ptr_eq(&app.resolve::<&Users>().0, &app.resolve::<&Orders>().0));
}

#[test]
fn a_need_of_another_crate_is_not_reached_once_its_user_is_replaced() {
    let app = Fixture::new().replace(Arc::new(Audit(Arc::new(Named("own"))))).into_started();
    assert_eq!(app.resolve::<&Orders>().0.0.name(), "own");
}

#[test]
#[should_panic = "needs `db`, for `audit`, and nothing supplies it"]
fn a_need_that_is_reached_must_be_supplied() {
    drop(Fixture::new().into_started().resolve::<Arc<Orders>>());
}
