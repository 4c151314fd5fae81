interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What `store` has under `key`. The first time, that is what `make` returns. */
export const cached = <Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value => {
  const known = store.get(key);
  if (known !== undefined) return known;
  const value = make(key);
  store.set(key, value);
  return value;
};

/** `make`, called once for each object. */
export const oncePer = <Key extends object, Value>(
  make: (key: Key) => Value,
): ((key: Key) => Value) => {
  const store = new WeakMap<Key, Value>();
  return (key) => cached(store, key, make);
};
