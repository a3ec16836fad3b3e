const { reporters } = require('mocha');

/** The spec reporter, ended by one plain line that people and scripts can both read. */
module.exports = class SummaryReporter extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    runner.on('retry', (test, error) => console.log(`    Tried again: ${test.title}: ${error.message}`));
    runner.once('end', () => {
      const { passes, failures, pending } = runner.stats;
      if (pending > 0) console.log(`${pending} skipped`);
      console.log(`${passes} passed, ${failures} failed`);
    });
  }
};
