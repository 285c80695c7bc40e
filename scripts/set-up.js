/** Installs the dependencies and builds the command, unless both are up to date. */
import { build, install } from './steps.js';

export { root } from './steps.js';

install();
build();
