export function startPages(): void {}
