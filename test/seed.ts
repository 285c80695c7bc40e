import fc from 'fast-check';

// SEED=7 RUNS=5000 npm test searches elsewhere, and for longer.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2014), numRuns: Number(process.env.RUNS ?? 40) });
