/** What the packages that build on this one supply. The kernel knows no family, so it learns what to suggest here. */
export const elsewhere: Readonly<Record<string, readonly string[]>> = {
  '@stateproof/regex': ['regex', 'printRegex', 'simplify', 'toRegex'],
  '@stateproof/testing': ['sameResult', 'bothDerive', 'testWords', 'testEquivalence'],
};
