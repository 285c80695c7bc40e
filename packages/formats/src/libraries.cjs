// Reading a file is synchronous, and only `require` can put off loading a library until one is read. Bundlers follow it too.
// A bundler for the browser cannot follow this one's CommonJS build, so "browser" in package.json names the other.
exports.json = () => require('jsonc-parser');
exports.yaml = () => require('js-yaml');
exports.csv = () => require('papaparse');
