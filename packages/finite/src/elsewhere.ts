/** What the packages that build on this one supply. The kernel knows no family, so it learns what to suggest here. */
export const elsewhere: Readonly<Record<string, readonly string[]>> = {
  '@stateproof/regex': ['regex', 'printRegex', 'simplify', 'toRegex'],
  '@stateproof/grammar': [
    'rg',
    'cfg',
    'csg',
    'derive',
    'toGrammar',
    'toMachine',
    'toChomsky',
    'toGreibach',
    'renameNonterminals',
  ],
  '@stateproof/pushdown': ['pda'],
  '@stateproof/turing': ['tm', 'mttm', 'ctm', 'run'],
  '@stateproof/notation': ['language', 'checkNotRegular', 'checkNotContextFree'],
  '@stateproof/jflap': ['readJff', 'writeJff'],
  '@stateproof/diagram': ['toDot', 'toSvg', 'toTikz'],
  '@stateproof/testing': [
    'sameResult',
    'bothDerive',
    'testWords',
    'testEquivalence',
    'checkTransformer',
    'checkObserver',
    'checkInvariants',
  ],
};
