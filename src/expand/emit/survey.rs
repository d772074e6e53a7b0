//! What the emitters need to know of the list as a whole: the *facts*.

/// `{ head fuel [sections] context } $(tag [role] [marks] [start] [into] [after] [hook] views..)*`:
/// sorts the views into lists.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_survey {
    (
        { $head:tt $fuel:tt $sections:tt $context:tt }
        $(
            $tag:ident
            [
                $(section)? $(omits $($omits:lifetime)?)? $(results $($results:lifetime)?)?
                $(override $($override:lifetime)?)? $(needs $($needs:lifetime)?)? $(binds $($binds:lifetime)?)?
            ]
            [
                $(parent $($parent:lifetime)?)? $(input $($input:lifetime)?)? $(alias $($alias:lifetime)?)?
                $(constant $($constant:lifetime)?)? $(step $($step:lifetime)?)? $(room $($room:lifetime)?)?
                $(alloc $($alloc:lifetime)?)? $(kept $($kept:lifetime)?)?
            ]
            [
                $(PART $($part:lifetime)?)? $(EAGER $($eager:lifetime)?)? $(TRY $($try:lifetime)?)?
                $(ASYNC $($async:lifetime)?)?
            ]
            [$($list:ident)*] [$($after:ident)*] [$([$($hook:tt)+] $($hooked:lifetime)?)?]
            found: $found:tt name: $name:tt $n:tt $vis:tt $T:tt decl: $decl:tt edges: $edges:tt
            accessor: $accessor:tt failure: $failure:tt own: $own:tt export: $export:tt
        )*
    ) => {
        $crate::__wirewrap_hook_words! {
            [$($($($hook)+)?)*]
            {
                { $head $fuel $context [$($(. $($alloc)?)?)*] $sections }
                tagged: [$($tag $found $own)*],
                holders: [$($($found $($binds)?)? $($found $($override)?)?)*] [$($($tag $found $($needs)?)?)*],
                winners: [$($($tag $found $($override)?)? $($tag $found $($omits)?)?)*],
                inputs: [$($($tag { $name $n $T $found } $($input)?)?)*],
                {
                    parents: [$($($found $($parent)?)?)*],
                    joiners: [$($([$list $found])*)*],
                    decls: [$($decl)*],
                    edges: [$($edges)*],
                    aliases: [$($(. $($alias)?)?)*],
                    exports: [$($export)*],
                    founds: [$($found)*],
                    starts: [$($(. $($eager)?)? $(. $($try)?)? $(. $($async)?)? $(. $($step)?)? $(. $($room)?)?)*],
                    own_hooks: [$($({ $found $own } $($hooked)?)?)*],
                    own_splits: [$($($own $($results)?)?)*],
                    own_needs: [$($($own $($needs)?)?)*],
                    own_bindings: [$($($own $($binds)?)? $($own $($override)?)?)*],
                    values: {
                        all: [$($n $found)*],
                        accessors: [$($({ $found $accessor } $($binds)?)? $({ $found $accessor } $($override)?)?)*],
                        firsts: [$($({ $name $vis $found } $($binds)?)?)*],
                        kept: [$($($name $n $($kept)?)?)*],
                        counted: [$($($found $($alloc)?)?)*],
                        constants: [$($($found $($constant)?)?)*],
                        omits: [$($(. $($omits)?)?)*],
                        rooms: [$($(. $($room)?)?)*],
                        afters: [$($($after)*)*],
                        parts: [$($($found $($part)?)?)*],
                        steps: [$(
                            $({ $n $found $failure } $($binds)?)? $({ $n $found $failure } $($override)?)?
                            $({ $n $found $failure } $($results)?)?
                        )*],
                        hooked: [$($({ $n $found $failure } $($hooked)?)?)*],
                        async: [$($(async $($async)?)?)*]
                    }
                }
            }
        }
    };
}

/// `{ state lists } [async] [try]`: groups the records by partial, and puts first the override that
/// wins. That is the outermost, which is listed last, so those of the partials are reversed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_winners {
    (
        {
            $state:tt
            tagged: [$(section $section:tt [] $(member $member:tt [])*)* $(own $own:tt $recipe:tt)*],
            holders: [$($holder:tt)*] [$(member $their_need:tt)* $(own $need:tt)*],
            winners: [$(member $theirs:tt)* $(own $winner:tt)*], inputs: $inputs:tt, $lists:tt
        }
        $async:tt $try:tt
    ) => {
        $crate::__wirewrap_winners! {
            @reverse $state [$($winner)*] [] [$($theirs)*] $inputs
            {
                holders: [$($holder)* $($need)*], needs: [$($their_need)*],
                groups: [$($section [$($member)*])*], own: [$({ $own $recipe })*],
                hooks: { async: $async, try: $try }, $lists
            }
        }
    };
    (@reverse $state:tt [$($own:tt)*] [$($outer:tt)*] [] $inputs:tt $facts:tt) => {
        $crate::__wirewrap_inputs! { ($) $state [$($own)* $($outer)*] $inputs $facts }
    };
    (
        @reverse { $head:tt [$burnt:tt $($fuel:tt)*] $($state:tt)* } $own:tt [$($outer:tt)*] [$next:tt $($inner:tt)*]
        $inputs:tt $facts:tt
    ) => {
        $crate::__wirewrap_winners! {
            @reverse { $head [$($fuel)*] $($state)* } $own [$next $($outer)*] [$($inner)*] $inputs $facts
        }
    };
    (@reverse { $head:tt [] $($state:tt)* } $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
}

/// `($) state [winners] [$(tag input)*] facts`: leaves out of `new` the inputs that are overridden or
/// omitted. No macro can stand for a parameter, so this goes one at a time.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inputs {
    (
        @done { { $head:tt $fuel:tt $context:tt $alloc:tt [$($data:tt)*] } $winners:tt {
            holders: $holders:tt, needs: $needs:tt, groups: [$($section:tt $members:tt)*], own: $own:tt, hooks: $hooks:tt,
            {
                parents: $parents:tt, joiners: $joiners:tt, decls: $decls:tt, edges: $edges:tt, aliases: $aliases:tt,
                exports: $exports:tt, founds: $founds:tt, starts: $starts:tt, own_hooks: $own_hooks:tt,
                own_splits: $splits:tt, own_needs: $own_needs:tt, own_bindings: $own_bindings:tt, values: $values:tt
            }
        } }
        [$($kept:tt)*] [$($tag:tt $input:tt)*]
    ) => {
        $crate::__wirewrap_emit! {
            $head $context $alloc
            {
                names: { holders: $holders, winners: $winners, needs: $needs, parents: $parents, joiners: $joiners },
                wiring: {
                    sections: [$({ $data $section $members })*], own: $own, holders: $holders, parents: $parents,
                    decls: $decls, edges: $edges, aliases: $aliases, hooks: $own_hooks, splits: $splits
                },
                partial: {
                    exports: $exports, all: $founds, own: $own, holders: $holders, extends: [$($section)*],
                    needs: $own_needs, bindings: $own_bindings
                },
                container: { inputs: [$($kept)* $($input)*], parents: $parents, hooks: $hooks, starts: $starts, values: $values }
            }
        }
    };
    (@spent { { $head:tt $($state:tt)* } $($rest:tt)* }) => { $crate::__wirewrap_abandon! { $head out of fuel } };
    ($d:tt $state:tt [] $inputs:tt $facts:tt) => {
        $crate::__wirewrap_inputs! { @done { $state [] $facts } [] $inputs }
    };
    (
        ($d:tt) { $head:tt $fuel:tt $($state:tt)* } [$({ id: { $name:tt $n:tt $($id:tt)* } $($view:tt)* })+]
        $inputs:tt $facts:tt
    ) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_sift {
            ($all:tt $left:tt $kept:tt [$d(own $d own:tt)*]) => {
                $crate::__wirewrap_inputs! { @done $all $kept [$d(own $d own)*] }
            };
            (
                $all:tt [$a:tt $b:tt $d($d left:tt)*] $kept:tt
                [member { $input:tt $m:tt $d($d rest:tt)* } $d($d more:tt)*]
            ) => {
                __wirewrap_sift! { $input $m { $input $m $d($d rest)* } $all [$d($d left)*] $kept [$d($d more)*] }
            };
            ($all:tt $left:tt $kept:tt $more:tt) => { $crate::__wirewrap_inputs! { @spent $all } };
            $(
                ($name $n $input:tt $all:tt $left:tt [$d($d kept:tt)*] $more:tt) => {
                    __wirewrap_sift! { $all $left [$d($d kept)* $input] $more }
                };
                ($name $m:tt $input:tt $all:tt $left:tt $kept:tt $more:tt) => { __wirewrap_sift! { $all $left $kept $more } };
            )+
            ($other:tt $m:tt $input:tt $all:tt $left:tt [$d($d kept:tt)*] $more:tt) => {
                __wirewrap_sift! { $all $left [$d($d kept)* $input] $more }
            };
        }
        __wirewrap_sift! {
            { { $head $fuel $($state)* } [$({ id: { $name $n $($id)* } $($view)* })+] $facts } $fuel [] $inputs
        }
    };
}
