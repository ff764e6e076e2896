export function checkSignature(...a: unknown[]): void {}
