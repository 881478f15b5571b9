// Facts about one object's members, found without running any of its code.

/** The names of its own and inherited members, enumerable or not. */
export function memberNames(object: object | null): string[] {
  if (!object) return [];
  const inherited = memberNames(Object.getPrototypeOf(object) as object | null);
  return [...Object.getOwnPropertyNames(object), ...inherited];
}

/** The descriptor of an own or inherited member. */
export function descriptorOf(object: object | null, key: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, key) ??
    descriptorOf(Object.getPrototypeOf(object) as object | null, key)
  );
}
