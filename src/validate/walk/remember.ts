/** The most answers that one cache holds, so that varied data cannot fill the memory. */
const MOST_ANSWERS = 10_000;

/** The answer that `cache` holds for `key`. The first time, `compute` gives it. */
export const remember = <Key, Answer>(
  cache: Map<Key, Answer>,
  key: Key,
  compute: (key: Key) => Answer,
): Answer => {
  let answer = cache.get(key);
  if (answer === undefined) {
    if (cache.size >= MOST_ANSWERS) cache.clear();
    cache.set(key, (answer = compute(key)));
  }
  return answer;
};

/** `compute`, run once. */
export const once = <Answer>(compute: () => Answer): (() => Answer) => {
  let known: [Answer] | undefined;
  return () => (known ??= [compute()])[0];
};
