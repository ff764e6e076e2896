export function checkLocalHead(...a: unknown[]): void {}
