// expect: expected the bindings, in braces

struct Marker;
wirewrap::partial!(struct Base<T> where T: Copy);

fn main() {}
