// Reading a file is synchronous, and only `require` can put off loading a library until one is read.
exports.xml = () => require('saxes');
