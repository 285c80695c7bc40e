export * from '@stateproof/grading';
export * from '@stateproof/standard';
