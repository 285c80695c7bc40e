// Only `require` can put off loading a library until a module is run.
// It is kept out of libraries.cjs, which a user's bundle for the browser may include.
exports.sucrase = () => ({ ...require('sucrase'), ...require('sucrase/dist/parser') });
