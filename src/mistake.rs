//! The messages for mistakes that a macro finds by matching tokens.
//!
//! `compile_error!` would underline the whole declaration. Each mistake is therefore a trait that
//! no name implements, and `__wirewrap_mistake!` requires it at the user's own token.
//! `Unknown` is never inferred, which stops rustc from suggesting a `where` clause in our source.

use crate::lookup::Decoy;

macro_rules! mistakes {
    ($($name:ident($message:tt, $label:tt $(, $note:tt)+);)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = $label $(, note = $note)+)]
        pub trait $name<Name, Partial, Unknown> {}

        // With no impl at all, rustc would give up before it knows the name.
        #[diagnostic::do_not_recommend]
        impl<Partial, Unknown> $name<Decoy<0>, Partial, Unknown> for () {}
        #[diagnostic::do_not_recommend]
        impl<Partial, Unknown> $name<Decoy<1>, Partial, Unknown> for () {}
    )*};
}

mistakes! {
    KnownWord(
        "`{Name}` is not a word that a binding can have",
        "unknown word",
        "the kinds are `singleton`, `transient`, `input`, `const`, `shared`, `move`, `alias`, `list`, `deferred`, `parent`, `inherit` and `needs`",
        "`named`, `override`, `eager`, `try` and `async` can be added to a kind"
    );
    KnownClause(
        "`{Name}` is not a clause, or not in this form",
        "unknown clause",
        "the clauses are `with(name, _)`, `then(function)`, `into(list)`, `dispose(function)` and `dispose(async function)`"
    );
    OneKind(
        "the words of `{Name}` contradict each other",
        "has more than one kind",
        "a binding has one kind: `singleton`, `transient`, `input`, `const`, `shared`, `shared input`, `move`, `move input`, `alias`, `shared alias`, `list`, `deferred`, `parent`, `inherit`, `needs` or `needs list`"
    );
    SuitsKind(
        "`{Name}` has a word or clause that its kind does not take, or has it twice",
        "does not go together",
        "`eager`, `try` and `async` go with singletons, `shared` and `move`; `with` and `then` with any constructor",
        "`dispose` goes with singletons, `shared` and inputs; `into` with singletons, `input`, `const`, `alias` and `inherit`",
        "`alias`, `list`, `parent`, `inherit` and `needs` take no `as`, and `needs` takes no `override`"
    );
    Terminated(
        "the binding `{Name}` does not end with a semicolon",
        "add `;` after this binding",
        "a binding is `[words] name: Type [as Key] [= constructor] [, clause]* ;`"
    );
    HasConstructor(
        "the binding `{Name}` has no constructor",
        "add `= ...` after the type",
        "write `{Name}: Type = Type::new;`, or `input {Name}: Type;` if the caller supplies the value",
        "after `=`, a `const` has its value and an `alias` another binding's name"
    );
    NoConstructor(
        "the binding `{Name}` is of a kind that takes no constructor",
        "remove `= ...`, or the kind",
        "an `input` or `parent` is an argument of `new`; `list`, `deferred`, `inherit` and `needs` are filled from other bindings"
    );
    InPartial(
        "`needs` is for partials, but `{Name}` is in a container",
        "no host could supply it",
        "write `input {Name}: Type;` to make it an argument of `new`"
    );
    Lends(
        "`{Name}` keeps references into its container, whose header has no lifetime",
        "needs a lifetime",
        "for `list` and `deferred`, write the header as `struct Name<'a>` or `struct Name: 'static`"
    );
    HasErrorType(
        "`{Name}` is marked `try`, but the header names no error type",
        "can fail",
        "end the header with `-> YourError`, a type into which the constructor's error converts"
    );
    HasParent(
        "`{Name}` is inherited, but there is no parent",
        "nothing to inherit from",
        "add a line such as `parent app: &'p App<'p>;` or, in a partial, write `needs` for `inherit`"
    );
    FreeName(
        "`{Name}` cannot name a binding, because the container has an item of that name",
        "rename this binding",
        "`new`, `resolve`, `start`, `started`, `shutdown` and `GRAPH` are taken"
    );
    UniqueName(
        "two bindings are named `{Name}`",
        "another binding here has this name",
        "rename one of them, or put them under `#[cfg]`s that exclude each other"
    );
    MarkedOverride(
        "`{Name}` is bound both here and in the partial `{Partial}`",
        "would replace the partial's binding",
        "write `override` before it to replace that binding on purpose, or else rename it"
    );
    Replaces(
        "`{Name}` is marked `override`, but no partial has a binding of that name",
        "overrides nothing",
        "give it the name of the binding that it should replace, or remove `override`"
    );
    KnownName(
        "no binding is named `{Name}`",
        "unknown binding",
        "`with` takes the names of bindings, or `_` to find an argument by its type"
    );
    KnownList(
        "no list is named `{Name}`",
        "unknown list",
        "add `list {Name}: dyn Trait;` or, in a partial, `needs list {Name}: dyn Trait;`"
    );
    MetByName(
        "missing binding: the partial `{Partial}` needs a binding named `{Name}`",
        "needed by name",
        "bind `{Name}` in the host or, if that is a partial too, pass the need on with a `needs` line"
    );
}
