// The paper's first draft. After the branch it stops at the first blank, which is before the number.
import { ctm } from 'stateproof';
import { alphabet, BL, I, LB, LI, RB, RI } from './specification.js';

export default ctm({ alphabet, steps: [LB, LI, { branch: { sub1: [RB, LI, BL], add1: [RB, I, RI] } }] });
