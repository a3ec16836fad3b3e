import { callHost, expectCall, forgetCall } from './host';

interface Timer {
  id: number;
}

export function setTimeout(callback: () => void, delay: unknown = 0, timer: Timer = { id: 0 }): Timer {
  timer.id = expectCall(callback);
  callHost('setTimer', timer.id, Number(delay) || 0);
  return timer;
}

export function setInterval(callback: () => void, delay: unknown): Timer {
  const timer = { id: 0 };
  const repeat = (): void => {
    setTimeout(repeat, delay, timer);
    callback();
  };
  return setTimeout(repeat, delay, timer);
}

export function clearTimer(timer?: Timer): void {
  if (timer) forgetCall(timer.id);
}
