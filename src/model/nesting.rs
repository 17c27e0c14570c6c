//! Groups within groups.

/// The groups, each after all that it includes; or, if there is a cycle, one group on it.
pub(super) fn smallest_first(includes: &[Vec<usize>]) -> Result<Vec<usize>, usize> {
    #[derive(Clone, Copy, PartialEq)]
    enum Visit {
        Unseen,
        Open,
        Done,
    }
    let mut visits = vec![Visit::Unseen; includes.len()];
    let mut order = Vec::with_capacity(includes.len());
    // An explicit stack, because nesting may be deeper than the call stack.
    let mut stack: Vec<(usize, bool)> = (0..includes.len()).rev().map(|group| (group, false)).collect();
    while let Some((group, leaving)) = stack.pop() {
        match (visits[group], leaving) {
            (_, true) => {
                visits[group] = Visit::Done;
                order.push(group);
            }
            (Visit::Unseen, _) => {
                visits[group] = Visit::Open;
                stack.push((group, true));
                stack.extend(includes[group].iter().map(|&inner| (inner, false)));
            }
            (Visit::Open, _) => return Err(group),
            (Visit::Done, _) => {}
        }
    }
    Ok(order)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_group_shared_by_two_others_is_no_cycle() {
        assert_eq!(smallest_first(&[vec![1, 2], vec![3], vec![3], vec![]]), Ok(vec![3, 2, 1, 0]));
    }

    #[test]
    fn a_cycle_is_named_by_a_group_on_it() {
        assert_eq!(smallest_first(&[vec![1], vec![2], vec![1]]), Err(1));
    }
}
