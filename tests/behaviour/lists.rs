use crate::support::*;

struct Named(&'static str);

impl Logger for Named {
    fn name(&self) -> &'static str {
        self.0
    }
}

fn names(loggers: &[&dyn Logger]) -> Vec<&'static str> {
    loggers.iter().map(|logger| logger.name()).collect()
}

wirewrap::partial! {
    struct Core<'a> {
        list sinks: dyn Logger;
        console: Console as dyn Logger = || noted("console", Console), into(sinks);
        transient names: Vec<&'static str> = names;
    }
}

wirewrap::partial! {
    struct Plugin<'a> {
        needs list sinks: dyn Logger;
        named plugin: Named = || Named("plugin"), into(sinks);
        transient count: usize = |sinks: &[&dyn Logger]| sinks.len();
    }
}

#[test]
fn a_list_gathers_from_the_partials_in_order_and_then_the_host() {
    wirewrap::container! {
        struct App<'a> extends Plugin<'a>, Core<'a> {
            named input given: Named, into(sinks, others);
            named const fixed: &'static Named = &Named("fixed"), into(sinks);
            named list others: dyn Logger;
        }
    }
    let app = App::new(Named("given"));
    assert_eq!((app.names(), app.count()), (vec!["plugin", "console", "given", "fixed"], 4));
    assert_eq!((names(app.others()), events()), (vec!["given"], vec!["console"]));
    assert!(App::GRAPH.to_string().contains("(list, from Core) -> plugin, console, given, fixed"));
}

#[test]
fn an_override_keeps_the_place_of_what_it_replaces() {
    wirewrap::container! {
        struct App<'a> extends Core<'a>, Plugin<'a> {
            override console: Recorder as dyn Logger = Recorder::default, into(sinks);
        }
    }
    assert_eq!(App::new().names(), ["recorder", "plugin"]);
}

#[test]
fn a_list_itself_can_be_overridden() {
    wirewrap::container! {
        struct App<'a> extends Core<'a> {
            override const sinks: &'a [&'a dyn Logger] = &[];
        }
    }
    assert!(App::new().names().is_empty() && events().is_empty());
}

#[test]
fn a_list_may_be_empty() {
    wirewrap::container! {
        struct App<'a> {
            list sinks: dyn Logger;
            transient names: Vec<&'static str> = names;
        }
    }
    assert!(App::new().names().is_empty());
}
