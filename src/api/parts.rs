//! The name for what the start of an `Eager` container returns.

/// What `start` returns if the container `App` is `Eager`: a struct with a field for each part. The container's page lists
/// them under `start`.
///
/// ```
/// use wirewrap::Parts;
///
/// struct Led(u8);
///
/// wirewrap::container! {
///     struct Board<'a>: Eager {
///         input baud: u32;
///         move led: Led = || Led(13);
///     }
/// }
///
/// fn boot<'a>(board: &'a mut Board<'a>) -> Parts<Board<'a>> {
///     board.start(9600)
/// }
///
/// let mut board = Board::new();
/// let parts = boot(&mut board);
/// assert_eq!(format!("{parts:?}"), "Parts { baud: .., led: .. }");
///
/// let Parts::<Board> { baud, led, .. } = parts;
/// assert_eq!((*baud, led.0), (9600, 13));
/// ```
///
/// The parts of a container without a lifetime may borrow from it too: a singleton's field is a reference, and the hooks
/// need what they close. Write `Parts<&App>` for those, since `Parts<App>` would borrow it for `'static`.
pub type Parts<App> = <App as HandsOut>::Parts;

/// An `Eager` container, or a reference to one that has no lifetime.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no `Parts`, as it is not an `Eager` container",
    label = "expected a container with `Eager` in its header",
    note = "any other container has accessors: pass a reference to it, which after `start` is an `&App<Started>`",
    note = "`Parts<&App>` is only for an `Eager` container that has neither a lifetime nor `'static`"
)]
pub trait HandsOut {
    type Parts;
}
