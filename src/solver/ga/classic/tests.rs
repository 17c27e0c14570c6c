use super::operator_fitness::{Operator, OperatorFitness};
use super::{genes, scramble_mutation, swap_mutation, two_point_crossover, uniform_crossover};
use crate::model::{Problem, Spot, Start};
use crate::random::Random;
use crate::solver::table::{Plan, Table};
use crate::testing::plan_of;

/// Nine courses that fill one grid, in the order of the week.
fn full_grid(rules: &str) -> (Plan, Table) {
    let courses: Vec<_> = (0..9).map(|nth| format!(r#"{{"id": "c{nth}", "groups": ["all"]}}"#)).collect();
    let week = r#""version": 1, "days": [1, 2, 3], "periods": [1, 2, 3], "groups": [{"id": "all"}]"#;
    let problem = format!(r#"{{{week}, "courses": [{}], "rules": [{rules}]}}"#, courses.join(","));
    let plan = plan_of(&Problem::from_json(&problem).unwrap());
    let mut table = Table::new(&plan);
    table.load(&plan, &(0..9).map(|slot| Spot::new(Start::new(slot / 3, slot % 3), None)).collect::<Vec<_>>());
    (plan, table)
}

#[test]
fn crossovers_aim_half_the_genes_or_an_interval_at_the_mate() {
    let (_, mate) = full_grid("");
    for mut random in (0..50).map(Random::new) {
        let half = uniform_crossover::aims(mate.spots(), &mut random);
        let mut interval = two_point_crossover::aims(mate.spots(), &mut random);
        interval.sort_unstable();
        assert_eq!(half.len(), 5);
        assert!(!interval.is_empty() && interval.windows(2).all(|pair| pair[0].0 + 1 == pair[1].0));
        assert!(half.iter().chain(&interval).all(|&(meeting, aim)| aim == mate.spot(meeting)));
    }
}

#[test]
fn in_a_full_grid_mutations_exchange_two_genes_or_shuffle_an_interval() {
    let (plan, table) = full_grid("");
    let mut shuffled = 0;
    for mut random in (0..50).map(Random::new) {
        let [(a, a_aim), (b, b_aim)] = swap_mutation::aims(&plan, &table, &mut random).unwrap()[..] else { panic!() };
        assert_eq!((a_aim, b_aim), (table.spot(b), table.spot(a)));

        let mut aims = scramble_mutation::aims(&plan, &table, &mut random).unwrap();
        shuffled += usize::from(aims.iter().any(|&(meeting, aim)| aim != table.spot(meeting)));
        aims.sort_unstable_by_key(|&(_, aim)| aim);
        let first = aims.iter().map(|&(meeting, _)| meeting).min().unwrap();
        assert_eq!(aims.iter().map(|&(_, aim)| aim).collect::<Vec<_>>(), table.spots()[first..first + aims.len()]);
    }
    assert!(shuffled > 25);
}

#[test]
fn tied_courses_are_lifted_together() {
    let (plan, mut table) = full_grid(r#"{"kind": "consecutive", "courses": ["c3", "c4", "c5"]}"#);
    let mut aims = vec![(5, table.spot(8))];
    genes::lift(&plan, &mut table, &mut aims);
    assert_eq!(aims.iter().map(|&(meeting, _)| meeting).collect::<Vec<_>>(), [5, 4, 3]);
    assert_eq!(table.unplaced(), 3);
}

#[test]
fn operator_fitness_moves_linearly() {
    let (fitness, mut random) = (OperatorFitness { crossover: (80.0, 0.0), mutation: (0.0, 80.0) }, Random::new(1));
    for (progress, expected) in [(0.0, 10_000), (0.25, 7_500), (0.5, 5_000), (1.0, 0)] {
        let crossovers = (0..10_000).filter(|_| fitness.choose(progress, &mut random) == Operator::Crossover).count();
        assert!(crossovers.abs_diff(expected) < 200, "{crossovers} at {progress}");
    }
}
