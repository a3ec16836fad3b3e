import { setTimeout as pause } from 'node:timers/promises';

/** Repeats a check until it stops throwing, and throws its last error if it never does. */
export async function eventually(check, timeout = 20_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(25);
    }
  }
}
