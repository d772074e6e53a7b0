//! What the records mean together: the facts about the whole list, which record a name leads to, and each
//! record's *verdict*. Only these macros read a record's role. They call back whatever they are given.

mod survey;

mod views;

mod names;

mod fold;

mod merge;

mod verdict;

mod namesake;

mod select;

mod sift;
