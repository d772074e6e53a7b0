//! The messages for mistakes that a macro finds by matching tokens.
//!
//! `compile_error!` would underline the whole declaration. Each mistake is therefore a trait that
//! no name implements, and `__wirewrap_mistake!` requires it at the user's own token.
//! `Unknown` is never inferred, which stops rustc from suggesting a `where` clause in our source.
//! `tests/ui/unknown_word.rs` pins it.

use super::lookup::{Decoy, Flip};

/// Stands in for a type that has not been written yet, so that an editor has the rest of the declaration.
#[derive(Clone, Copy, Default)]
pub struct Unwritten;

impl Unwritten {
    pub const fn new() -> Self {
        Self
    }
}

/// The type of a constructor that has not been written yet. rustc says nothing about it, as `Sound` is erroneous.
/// `tests/ui/no_constructor_beside_as.rs` pins it.
pub type Erroneous<Sound> = <Sound as Flip<()>>::Type;

macro_rules! mistakes {
    ($($name:ident($message:tt, $label:tt $(, $note:tt)+);)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = $label $(, note = $note)+)]
        pub trait $name<Name, Second, Third, Unknown> {}

        // With no impl at all, rustc would give up before it knows the name. `tests/ui/unknown_word.rs` pins it.
        #[diagnostic::do_not_recommend]
        impl<Second, Third, Unknown> $name<Decoy<0>, Second, Third, Unknown> for () {}
        #[diagnostic::do_not_recommend]
        impl<Second, Third, Unknown> $name<Decoy<1>, Second, Third, Unknown> for () {}
    )*};
}

mistakes! {
    KnownWord(
        "`{Name}` is not a word that a binding can have",
        "unknown word",
        "the kinds are `singleton`, `transient`, `input`, `const`, `shared`, `arc`, `rc`, `move`, `mut`, `alias`, `list`, \
         `deferred`, `parent`, `inherit`, `needs`, `run` and `omit`",
        "`named`, `override`, `eager`, `try` and `async` can be added to a kind"
    );
    KnownClause(
        "`{Name}` is not a clause, or not in this form",
        "unknown clause",
        "the clauses are `with(name, _)`, `then(function)`, `after(name)`, `into(list)` and `dispose(function)`, whose function \
         may follow `try` and `async`"
    );
    OneKind(
        "the words of `{Name}` contradict each other",
        "has more than one kind",
        "a binding has one kind; in those of several words, `shared`, `move`, `arc` or `rc` goes with `input`, `arc` or `rc` \
         with `list` or `needs`, `needs` or `inherit` with such a list, `shared` with `alias`, and `inherit` with `parent`"
    );
    SuitsKind(
        "this kind of binding, `{Third}`, does not take `{Second}`",
        "has `{Second}`",
        "remove `{Second}`, or choose a kind that takes it: the language reference has the table"
    );
    SaidOnce(
        "`{Name}` has a word or clause twice",
        "repeats itself",
        "only `then`, `into` and `after` may repeat"
    );
    HasType(
        "the binding `{Name}` has no type",
        "add `: Type` after the name",
        "only `run name = function;` and `omit name;` have none"
    );
    NoType(
        "`{Name}` is of a kind that takes no type",
        "remove `: Type`",
        "write `run name = function;` or `omit name;`, and give a pattern's parts their types"
    );
    Parenthesised(
        "these parentheses are neither a visibility nor a pattern",
        "not expected here",
        "a word takes no arguments, and several results are written `(a: A, move b: B) = constructor;`"
    );
    PartKind(
        "`{Name}` is a part, which cannot be of this kind",
        "is one of several results",
        "a part is a singleton, `shared`, `arc`, `rc`, `move` or `mut`"
    );
    OnePartKind(
        "the part `{Name}` has more than one kind",
        "has two kinds",
        "a part is a singleton, or else one of `shared`, `arc`, `rc`, `move` and `mut`"
    );
    NamesInput(
        "an input that is taken apart still has a name and a type",
        "add `name:` before this",
        "write `input board: Board {{ led: Led, .. }};`"
    );
    PatternWord(
        "`{Name}` cannot stand before a pattern",
        "would apply to the whole",
        "a pattern takes `move`, `eager`, `try` and `async`; write any other kind before each part that has it"
    );
    StartsWhole(
        "`{Name}` is a part, and cannot be started alone",
        "has `eager`, `try` or `async`",
        "put the word before the pattern"
    );
    Terminated(
        "the binding `{Name}` does not end with a semicolon",
        "add `;` after this binding",
        "a binding is `[words] name: Type [as Key] [= constructor] [, clause]* ;`"
    );
    EndsWithSemicolon(
        "the binding `{Name}` ends with a comma, not a semicolon",
        "end this binding with `;`",
        "every binding ends with `;`, unlike a struct's field; a comma goes only before a clause, such as `with(...)`"
    );
    Separated(
        "a comma is missing before `{Second}` in the binding `{Name}`",
        "write `, {Second}(...)` in this binding",
        "a binding is `[words] name: Type [as Key] [= constructor] [, clause]* ;`"
    );
    Attached(
        "the clause `{Name}` is cut off from its binding",
        "write `,` before this, not `;`",
        "a binding is `[words] name: Type [as Key] [= constructor] [, clause]* ;`"
    );
    HasConstructor(
        "the binding `{Name}` has no constructor",
        "add `= ...`",
        "after `=`, a `const` has its value, an `alias` another binding's name, and a step or a tuple pattern its function"
    );
    NoConstructor(
        "the binding `{Name}` is of a kind that takes no constructor",
        "remove `= ...`, or the kind",
        "an `input` or `parent` is an argument of `new`; `list`, `deferred`, `inherit` and `needs` are filled from other \
         bindings, and `omit` has only a name"
    );
    InPartial(
        "`needs` is for partials, but `{Name}` is in a container",
        "no host could supply it",
        "write `input {Name}: Type;` to make it an argument of `new`"
    );
    Passes(
        "`needs ..` is for partials, and for a container that is `Replaceable`",
        "has nobody to pass them on to",
        "bind what its partials need or, in a fixture for tests, add `: Replaceable` to the header"
    );
    InContainer(
        "`inherit parent` is for containers, but `{Name}` is in a partial",
        "would inherit every key",
        "write `parent`, and an `inherit` line for each key"
    );
    Lends(
        "`{Name}` keeps references into its container, whose header has no lifetime",
        "needs a lifetime",
        "for `list`, `deferred` and `mut`, write the header as `struct Name<'a>` or `struct Name: 'static`"
    );
    HasErrorType(
        "`{Name}` is marked `try`, but the header names no error type",
        "can fail",
        "end the header with `-> YourError`, a type into which its error converts"
    );
    HookHasErrorType(
        "the hook of `{Name}` is marked `try`, but the header names no error type",
        "has a hook that can fail",
        "end the header with `-> YourError`, a type into which the hook's error converts"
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
    OneBinding(
        "two partials have a binding named `{Name}`",
        "could mean either",
        "private names may repeat only while the host does not use them: rename one of the bindings"
    );
    MarkedOverride(
        "`{Name}` is bound both here and in the partial `{Second}`",
        "would replace the partial's binding",
        "write `override` before it to replace that binding on purpose, or else rename it"
    );
    Replaces(
        "`{Name}` is marked `override`, but no partial has a binding of that name",
        "overrides nothing",
        "give it the name of the binding that it should replace, or remove `override`"
    );
    Omits(
        "`{Name}` is omitted, but no partial has a binding, step or need of that name",
        "omits nothing",
        "give it the name of what it should leave out, or remove the line"
    );
    Lazy(
        "`{Name}` is `deferred`, but an `Eager` container builds nothing after `start`",
        "has nothing to call back",
        "inject a closure or a factory of your own, or remove `Eager` from the header"
    );
    KnownName(
        "no binding is named `{Name}`",
        "unknown binding",
        "`self.{Name}` in `with` is the binding of that name, here or in a partial that this declaration extends"
    );
    KnownEarlier(
        "no binding is named `{Name}`",
        "unknown binding or step",
        "`after` takes the names of bindings and `run` steps, here or in a partial that this declaration extends"
    );
    HasValue(
        "`{Name}` is a step, which has no value to pass",
        "gives nothing",
        "to come after it, write `after({Name})`"
    );
    KnownList(
        "no list is named `{Name}`",
        "unknown list",
        "add `list {Name}: dyn Trait;` or, in a partial, `needs list {Name}: dyn Trait;`"
    );
    MetByName(
        "missing binding: the partial `{Second}` needs a binding named `{Name}`",
        "needed by name",
        "bind `{Name}` in the host or, if that is a partial too, pass the need on with a `needs` line"
    );
}
