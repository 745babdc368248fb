/** The map's value for the key, which is computed and stored if there is none. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = compute()));
  return value as Value;
}

/** A function that calls `compute` only once for each key. */
export function onceEach<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => remember(known, key, () => compute(key));
}
