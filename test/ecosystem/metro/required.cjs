module.exports = [require('spl-ts').SplQueue, require('spl-ts/structures').SplQueue];
