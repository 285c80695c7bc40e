// Reading a file is synchronous, and only `require` can put off loading a library until one is read. Bundlers follow it too.
exports.yaml = () => require('js-yaml');
exports.csv = () => require('papaparse');
