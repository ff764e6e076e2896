export function weakReference(target: object): WeakRef<object> {
  return new WeakRef(target);
}

export function weakTarget(reference: WeakRef<object>): object | undefined {
  return reference.deref();
}
