// Only `require` can put off loading a library until a module is run.
exports.sucrase = () => ({ ...require('sucrase'), ...require('sucrase/dist/parser') });
