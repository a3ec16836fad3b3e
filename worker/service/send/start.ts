export function startSending(): void {}
