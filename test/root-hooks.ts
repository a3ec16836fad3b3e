import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 8259) });

export const afterEachTest = [];
export const afterAllTests = [];

export const mochaHooks = {
  async afterEach() {
    for (const cleanUp of afterEachTest) await cleanUp(this.currentTest);
  },
  async afterAll() {
    for (const cleanUp of afterAllTests) await cleanUp();
  },
};
