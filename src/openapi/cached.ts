interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What `store` has under `key`. The first time, that is what `make` returns. */
export const cached = <Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  make: () => Value,
): Value => {
  if (!store.has(key)) store.set(key, make());
  return store.get(key) as Value;
};

/** `make`, called once for each object. */
export const oncePer = <Key extends object, Value>(
  make: (key: Key) => Value,
): ((key: Key) => Value) => {
  const store = new WeakMap<Key, Value>();
  return (key) => cached(store, key, () => make(key));
};
