//! Numbering the records. A macro cannot count, so the list is padded to the length of a table of
//! numbers, and the two are zipped. Each record gets its number three times: as a literal, as a type,
//! which is a pair of digits, and as the name of a field.

/// `{ head } $(tag { record })*`, where a tag is `section`, `member` or `own`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_number {
    ({ $($state:tt)* } $($tag:ident $($none:lifetime)? $record:tt)*) => {
        $crate::__wirewrap_numbers! { small { { $($state)* } [$(. $($none)?)*] [$($tag $record)*] } }
    };
    (@digits $size:ident $records:tt $($high:ident $row:tt)*) => {
        $crate::__wirewrap_number! {
            @dots ($) $size $records
            $($high $row [
                __N0 __N1 __N2 __N3 __N4 __N5 __N6 __N7 __N8 __N9 __N10 __N11 __N12 __N13 __N14 __N15
                __N16 __N17 __N18 __N19 __N20 __N21 __N22 __N23 __N24 __N25 __N26 __N27 __N28 __N29 __N30 __N31
            ])*
        }
    };
    (
        @dots ($d:tt) $size:ident { $state:tt [$($dot:tt)*] $records:tt }
        $($high:ident [$($n:tt $field:tt)*] [$($low:ident $($none:lifetime)?)*])*
    ) => {
        macro_rules! __wirewrap_pad {
            ([$($dot)* $d(. $d($d spare:lifetime)?)*] $numbers:tt $any:tt { $d state:tt $dots:tt [$d($d record:tt)*] }) => {
                $crate::__wirewrap_number! { @zip $d state [$d($d record)* $d(pad {} $d($d spare)?)*] $numbers }
            };
            ($dots:tt $numbers:tt small $args:tt) => { $crate::__wirewrap_numbers! { large $args } };
            ($dots:tt $numbers:tt large { $d state:tt $dots_again:tt $d records:tt }) => {
                $crate::__wirewrap_number! { @overflow $d state }
            };
        }
        __wirewrap_pad! { [$($(. $($none)?)*)*] [$($([$n ($high, $low) $field])*)*] $size { $state [$($dot)*] $records } }
    };
    (@zip $state:tt [$($tag:tt $record:tt)*] [$($number:tt)*]) => {
        $crate::__wirewrap_number! { @trim $state $($tag $number $record)* }
    };
    (
        @trim { $head:tt }
        $(section $first:tt $section:tt $(member $later:tt $member:tt)*)* $(own $number:tt $own:tt)* $(pad $spare:tt {})*
    ) => {
        $crate::__wirewrap_names_last! {
            __wirewrap_words
            { $head [$(section $first $section $(member $later $member)*)*] } [$($number)*] $($own)*
        }
    };
    (@overflow { $head:tt $($state:tt)* }) => {
        $crate::__wirewrap_abandon! {
            $head
            "this declaration has more than 2,048 bindings, counting its partials with their bindings and needs\n"
            "help: move a part of the graph into a parent or a child container"
        }
    };
}
