//! Slips of the hand. Brackets stay balanced, as otherwise no macro would see the result.

use crate::random::Random;
use crate::tokens::{BRACKETS, Tree};

/// Makes one slip or, now and then, more.
pub fn mutate(trees: &mut Vec<Tree>, random: &mut Random) {
    for _ in 0..random.among(&[1, 1, 1, 1, 2, 2, 3]) {
        // A slip at a binding's name can leave what looks like another form, so the names get more than their share.
        if let Some(Tree::Group(_, body)) = trees.last_mut().filter(|_| random.percent(25))
            && let Some(colon) = random.pick((1..body.len()).filter(|&at| body[at].is(":")))
        {
            slip(body, colon - 1, random);
        } else if !trees.is_empty() {
            let nth = random.below(size(trees));
            let (siblings, at) = find(trees, nth);
            slip(siblings, at, random);
        }
    }
}

/// How many tokens and groups there are, at any depth.
fn size(trees: &[Tree]) -> usize {
    trees.iter().map(|tree| if let Tree::Group(_, inner) = tree { 1 + size(inner) } else { 1 }).sum()
}

/// The siblings of the `nth` of those, and its place among them.
fn find(trees: &mut Vec<Tree>, mut nth: usize) -> (&mut Vec<Tree>, usize) {
    let mut at = 0;
    while nth >= size(&trees[at..=at]) {
        nth -= size(&trees[at..=at]);
        at += 1;
    }
    if nth == 0 {
        return (trees, at);
    }
    let Tree::Group(_, inner) = &mut trees[at] else { unreachable!("only a group is larger than one") };
    find(inner, nth - 1)
}

fn slip(siblings: &mut Vec<Tree>, at: usize, random: &mut Random) {
    let run = at..siblings.len().min(at + random.among(&[1, 1, 1, 1, 2, 3, 5]));
    let (chosen, count) = (siblings[run.clone()].to_vec(), siblings.len());
    let replacement = match (random.below(8), &chosen[..]) {
        (0 | 1, _) => Vec::new(),
        (2 | 3, _) => [&chosen[..], &chosen[..]].concat(),
        (4, _) => return siblings.swap(at, (at + 1) % count),
        (5, _) => return siblings.swap(at, random.below(count)),
        (6, [Tree::Group(_, inner)]) if random.percent(50) => inner.clone(),
        (6, [Tree::Group(_, inner)]) => vec![Tree::Group(random.among(&BRACKETS), inner.clone())],
        _ => vec![Tree::Group(random.among(&BRACKETS), chosen)],
    };
    siblings.splice(run, replacement);
}
