// The paper's corrected machine, which goes on to the second blank.
import { ctm } from 'stateproof';
import { alphabet, BL, I, LB, LI, RB, RI } from './specification.js';

export default ctm({ alphabet, steps: [LB, LI, { branch: { sub1: [RB, RB, LI, BL], add1: [RB, RB, I, RI] } }] });
