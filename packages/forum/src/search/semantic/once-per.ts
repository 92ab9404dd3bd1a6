/** Makes something once for each owner, such as a cache, which then goes when its owner does. */
export function oncePer<Owner extends object, Value>(
  make: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>()
  return (owner) => {
    const value = values.get(owner) ?? make(owner)
    values.set(owner, value)
    return value
  }
}
