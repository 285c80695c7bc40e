export { printLanguage, type LanguageOptions, type SetLanguage } from './language.js';
export { language, notationPlugin, type NotationPlugin } from './plugin.js';
export { readProof, type FoolingSet, type Proof, type ProofCheck, type Pumping } from './proofs/proof.js';
