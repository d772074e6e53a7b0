//! The kinds of record, as the checks and plans tell them apart.

macro_rules! kinds {
    ($($kind:ident = $words:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind {
            $($kind,)*
        }

        impl Kind {
            #[inline]
            pub const fn words(self) -> &'static str {
                match self {
                    $(Self::$kind => $words,)*
                }
            }
        }
    };
}

kinds! {
    Singleton = "singleton",
    Shared = "shared",
    Arc = "arc",
    Rc = "rc",
    Move = "move",
    Mut = "mut",
    Transient = "transient",
    Const = "const",
    Input = "input",
    SharedInput = "shared input",
    MoveInput = "move input",
    ArcInput = "arc input",
    RcInput = "rc input",
    Alias = "alias",
    SharedAlias = "shared alias",
    List = "list",
    ArcList = "arc list",
    RcList = "rc list",
    Deferred = "deferred",
    Parent = "parent",
    Inherit = "inherit",
    InheritArcList = "inherit arc list",
    InheritRcList = "inherit rc list",
    Run = "run",
    Needs = "needs",
    NeedsArc = "needs arc",
    NeedsRc = "needs rc",
    NeedsList = "needs list",
    NeedsArcList = "needs arc list",
    NeedsRcList = "needs rc list",
    Rest = "needs ..",
    Omit = "omit",
    Results = "pattern",
    Section = "partial",
}

impl Kind {
    /// Whether its value has one consumer.
    #[inline]
    pub const fn moves(self) -> bool {
        matches!(self, Self::Move | Self::MoveInput | Self::Mut)
    }

    /// Whether the container builds it once and keeps it.
    #[inline]
    pub const fn is_kept(self) -> bool {
        matches!(self, Self::Singleton | Self::Shared | Self::Arc | Self::Rc | Self::Results)
    }

    /// Whether it has a constructor that runs at most once.
    #[inline]
    pub const fn is_built_once(self) -> bool {
        self.is_kept() || matches!(self, Self::Move | Self::Mut | Self::Run)
    }

    /// Whether it is injected as a clone of what the container keeps.
    #[inline]
    pub const fn is_cloned(self) -> bool {
        matches!(self, Self::Shared | Self::SharedInput) || self.is_counted()
    }

    /// Whether it binds both a pointer and the reference.
    #[inline]
    pub const fn is_counted(self) -> bool {
        matches!(self, Self::Arc | Self::Rc | Self::ArcInput | Self::RcInput)
    }

    /// Whether it takes its value, or the start of it, from the parent.
    #[inline]
    pub const fn inherits(self) -> bool {
        matches!(self, Self::Inherit | Self::InheritArcList | Self::InheritRcList)
    }

    #[inline]
    pub const fn is_need(self) -> bool {
        matches!(self, Self::Needs | Self::NeedsArc | Self::NeedsRc | Self::NeedsList | Self::NeedsArcList | Self::NeedsRcList)
    }

    #[inline]
    pub const fn is_list(self) -> bool {
        matches!(self, Self::List | Self::NeedsList) || self.is_counted_list()
    }

    #[inline]
    pub const fn is_counted_list(self) -> bool {
        matches!(
            self,
            Self::ArcList | Self::RcList | Self::NeedsArcList | Self::NeedsRcList | Self::InheritArcList | Self::InheritRcList
        )
    }

    /// Whether users know it as a binding.
    #[inline]
    pub const fn is_binding(self) -> bool {
        !self.is_need() && !matches!(self, Self::Omit | Self::Rest | Self::Results | Self::Section)
    }
}
