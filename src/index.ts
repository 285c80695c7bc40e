export * from '@stateproof/standard';
