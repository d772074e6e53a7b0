//! `input name: T;` is an argument of `new`, injected as `&T`, and `shared input name: T;` is one that
//! is injected as a clone. In an `Eager` container they are arguments of `start`, kept as singletons.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_input {
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    (maker $mode:ident $recipe:tt) => {};
    (check $family:ident $scope:tt $binding:tt) => {};

    (cell() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::InputCell<$s, $Form, $Fate, $T>
    };
    (empty(fresh $($input:tt)*) $($rest:tt)*) => { __ww::fresh::once() };
    (empty($cells:ident [$(cell)?] $input:tt) $($rest:tt)*) => { $input };
    (empty($cells:ident [drop] $input:tt) $($rest:tt)*) => { __ww::Some($input) };
    (lend($room:tt, $cell:tt) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        <$Form as __ww::Form>::attach_input::<$Fate, $T>(&$cell, $room.vacancy())
    };

    (get() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt) at $cell:tt by $by:tt) => {
        __ww::Kept::<$Form, $Fate, $T>::input(&$cell)
    };
    (built() $($rest:tt)*) => { __ww::Some($crate::__wirewrap_input!(get() $($rest)*)) };
    (step() $($rest:tt)*) => { () };

    ($($question:tt)*) => { $crate::__wirewrap_singleton! { $($question)* } };
}

/// A `parent` is one too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shared_input {
    (item, value: $value:tt, kept: $kept:tt) => { &**$kept };

    (get() $($rest:tt)*) => { $crate::__wirewrap_clone!(($crate::__wirewrap_input!(get() $($rest)*)) $($rest)*) };
    (kept() $($rest:tt)*) => { $crate::__wirewrap_input!(get() $($rest)*) };

    ($($question:tt)*) => { $crate::__wirewrap_input! { $($question)* } };
}

/// `arc input name: T;` and `rc input ...` are a `shared input` of the pointer, which is made from the argument.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_counted_input {
    (injected ArcInput $($rest:tt)*) => { $crate::__wirewrap_counted!(injected Arc $($rest)*) };
    (injected RcInput $($rest:tt)*) => { $crate::__wirewrap_counted!(injected Rc $($rest)*) };
    (argument $T:tt $V:tt) => { impl __ww::Into<$V> };
    (empty($cells:ident [$(drop $($drop:lifetime)?)?] $input:tt) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in
        ($Form:tt, $Fate:tt, lazy)) => {
        $(__ww::Some $($drop)?)?(__ww::Into::<$V>::into($input))
    };
    (fill($input:expr) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } $($rest:tt)*) => {
        $crate::__wirewrap_input!(fill(__ww::Into::<$V>::into($input)) $start { $name $n $V $V $s } $($rest)*)
    };
    (built() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } $($rest:tt)*) => {
        $crate::__wirewrap_input!(built() $start { $name $n $V $V $s } $($rest)*).map(__ww::Deref::deref)
    };
    ($question:ident ($($arg:tt)*) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } $($rest:tt)*) => {
        $crate::__wirewrap_shared_input! { $question ($($arg)*) $start { $name $n $V $V $s } $($rest)* }
    };
    ($($question:tt)*) => { $crate::__wirewrap_shared_input! { $($question)* } };
}
