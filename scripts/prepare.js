/** Builds the package with its types. npm runs this before it packs. `--install` installs the dependencies first. */
import { buildWithTypes, install } from './steps.js';

if (process.argv.includes('--install')) install();
buildWithTypes();
