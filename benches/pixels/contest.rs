use std::{collections::HashMap, hint::black_box};

use criterion::{BenchmarkId, Criterion, SamplingMode};

/// Benchmarks at one size. The first entry for an operation sets the pixels that the rest must give.
pub struct Contest<'a> {
    criterion: &'a mut Criterion,
    size: String,
    results: HashMap<String, Vec<u8>>,
}

impl<'a> Contest<'a> {
    pub fn new(criterion: &'a mut Criterion, width: u16, height: u16) -> Self {
        Self { criterion, size: format!("{width}x{height}"), results: HashMap::new() }
    }

    pub fn enter<S>(
        &mut self,
        (operation, who): (&str, &str),
        mut state: S,
        work: impl Fn(&mut S),
        pixels: impl Fn(&S) -> Vec<u8>,
    ) {
        work(&mut state);
        let result = pixels(&state);
        let first = self.results.entry(operation.to_owned()).or_insert_with(|| result.clone());
        if operation.starts_with("dither") {
            assert!(
                (mean_tone(first) - mean_tone(&result)).abs() < 0.01,
                "{who} gives another tone for {operation}"
            );
        } else {
            assert!(*first == result, "{who} gives other pixels for {operation}");
        }
        self.time(operation, who, || work(black_box(&mut state)));
    }

    /// The floor for an operation that reads these bytes.
    pub fn copy(&mut self, operation: &str, input: &[u8]) {
        let mut target = input.to_vec();
        self.time(operation, "copy", || black_box(&mut target).copy_from_slice(black_box(input)));
    }

    pub fn time(&mut self, operation: &str, who: &str, mut work: impl FnMut()) {
        let mut group = self.criterion.benchmark_group(operation);
        group.sampling_mode(SamplingMode::Flat);
        group.bench_function(BenchmarkId::new(who, &self.size), |bencher| bencher.iter(&mut work));
    }
}

fn mean_tone(plane: &[u8]) -> f64 {
    plane.iter().map(|byte| f64::from(byte.count_ones())).sum::<f64>() / (8 * plane.len()) as f64
}
