import assert from 'node:assert/strict';
import { minimize, regex, standard, testEquivalence, type Dfa } from 'stateproof';
import { accepts } from 'stateproof/finite';

const m: Dfa = minimize(regex('a*bab*'));
assert.equal(accepts(m, 'aba'), true);
assert.equal(testEquivalence(m, standard.regex('a*ba|a*babb*')).status, 'proved');
