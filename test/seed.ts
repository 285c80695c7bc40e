import fc from 'fast-check';

// SEED=7 RUNS=5000 npm test searches elsewhere, and for longer.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2014), numRuns: Number(process.env.RUNS ?? 30) });

// nx sets this. If the user has set NO_COLOR, each process that a test starts would print a warning about the two.
delete process.env.FORCE_COLOR;
