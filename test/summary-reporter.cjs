const path = require('node:path');
const { reporters } = require('mocha');

/** The spec reporter, ended by plain lines that people and scripts can both read. */
module.exports = class SummaryReporter extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const passedFiles = [];
    const failedFiles = new Set();
    runner.on('pass', ({ file }) => passedFiles.push(file));
    runner.on('fail', ({ file }) => failedFiles.add(file));
    runner.once('end', () => {
      // A root hook has no file, and then no list of files would account for every failure.
      for (const file of [...failedFiles].every(Boolean) ? failedFiles : []) {
        const passed = passedFiles.filter((one) => one === file).length;
        console.log(`Failed: ${path.relative('.', file)}, where ${passed} passed`);
      }
      const { passes, failures, pending } = runner.stats;
      if (pending > 0) console.log(`${pending} skipped`);
      console.log(`${passes} passed, ${failures} failed`);
    });
  }
};
