const { reporters } = require('mocha');

/** One whole line a test, so that two runs can write to one terminal. */
module.exports = class LineReporter extends reporters.Base {
  constructor(runner, options) {
    super(runner, options);
    const time = (test) => (test.speed === 'fast' ? '' : ` (${test.duration} ms)`);
    runner.on('pass', (test) => console.log(`  ✔ ${test.fullTitle()}${time(test)}`));
    runner.on('pending', (test) => console.log(`  - ${test.fullTitle()}`));
    runner.on('fail', (test) => console.log(`  ✖ ${test.fullTitle()}`));
    runner.once('end', () => this.epilogue());
  }
};
